package io.sprunje.declare;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an entity over a view, or over a table with no primary key. JPA demands an {@code @Id}, so
 * put one on any column: Sprunje then trusts it neither to be unique nor to have a value.
 *
 * <p>Its tables keep repeated rows and are paged by offset. They have no cursors, relations,
 * to-many fields, label or writes, and no relation leads to them.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Keyless {}
