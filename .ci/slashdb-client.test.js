// SlashDB's own client, unchanged, against an explorer that serves Chinook at $EXPLORER.
import assert from "node:assert/strict";
import process from "node:process";
import test from "node:test";
import { DataDiscoveryFilter, SlashDBClient, and, any, between, desc, eq, not } from "@slashdb/js-slashdb";

const databases = await new SlashDBClient({ host: process.env.EXPLORER }).getDatabases();
const tables = await databases.Chinook.getDataDiscoveryResources();

/**
 * @param {string} table
 * @param {DataDiscoveryFilter} [filter]
 */
async function read(table, filter) {
  return (await tables[table].get(filter)).data;
}

test("it finds the database and its tables", () => {
  assert.deepEqual(Object.keys(databases), ["Chinook"]);
  assert.equal(Object.keys(tables).length, 11);
});

test("it reads a whole table", async () => {
  assert.equal((await read("Track")).length, 3503);
});

test("it filters, sorts, limits and selects", async () => {
  const filter = new DataDiscoveryFilter(and(any("Country", "Brazil", "Chile"), not(eq("City", "S*"))));
  assert.deepEqual(await read("Customer", filter.sort(desc("CustomerId")).limit(2).cols("CustomerId", "City")), [
    { CustomerId: 13, City: "Brasília" },
    { CustomerId: 12, City: "Rio de Janeiro" },
  ]);
  assert.equal((await read("Invoice", new DataDiscoveryFilter(between("InvoiceId", 10, 19)))).length, 10);
});

test("it joins, and expands relations", async () => {
  const albums = await read("Artist", new DataDiscoveryFilter(eq("Name", "AC__DC")).join("Album").cols("Title"));
  assert.deepEqual(albums, ["For Those About To Rock We Salute You", "Let There Be Rock"]);
  const customer = await read("Customer", new DataDiscoveryFilter(eq("CustomerId", 18)).depth(1));
  assert.deepEqual([customer.Invoice.length, customer.Employee.LastName], [7, "Peacock"]);
});

test("it asks for CSV", async () => {
  const reply = await tables.Genre.accept("csv").get(new DataDiscoveryFilter().limit(1));
  assert.equal(reply.data, "GenreId,Name\r\n1,Rock\r\n");
});

test("its writes are refused", async () => {
  await assert.rejects(tables.Artist.post({ Name: "Nobody" }), /405/);
});
