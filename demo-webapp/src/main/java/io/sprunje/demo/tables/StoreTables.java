package io.sprunje.demo.tables;

import io.sprunje.Sprunje;
import io.sprunje.demo.store.Customer;
import io.sprunje.demo.web.SignIn;
import io.sprunje.servlet.Protocol;
import io.sprunje.servlet.SprunjeFilter;
import io.sprunje.servlet.access.Access;
import jakarta.servlet.http.HttpServletRequest;

public final class StoreTables {
  private StoreTables() {}

  public static SprunjeFilter.Builder register(SprunjeFilter.Builder builder) {
    CustomerSprunje customers = new CustomerSprunje();
    return builder
        .table(new TrackSprunje(), Access.everyone())
        .table(new AlbumSprunje(), Access.everyone(), StoreTables::employees)
        .table(new ArtistSprunje(), Access.everyone(), StoreTables::employees)
        .table(new PlaylistSprunje(), Access.everyone(), StoreTables::employees)
        .table(new EmployeeSprunje(), Access.everyone())
        .table(new InvoiceSprunje(), Access.everyone())
        .table(new InvoiceLineSprunje(), Access.everyone())
        .table(customers, Access.everyone())
        .table(customers.named("my_customers"), StoreTables::ownCustomers)
        .enable(Protocol.select2(), Protocol.tablesorter(), Protocol.dataTables())
        .enable(Protocol.squrll(), Protocol.flop(), Protocol.slashDb(), Protocol.skeem())
        .enable(Protocol.openApi());
  }

  private static <T> Sprunje<T> employees(HttpServletRequest request, Sprunje<T> table) {
    SignIn.employeeId(request);
    return table;
  }

  private static Sprunje<Customer> ownCustomers(
      HttpServletRequest request, Sprunje<Customer> table) {
    int rep = SignIn.employeeId(request);
    return table.extendQuery(q -> q.where(q.equal("supportRep.id", rep)));
  }
}
