/**
 * Laws fitted to the columns of a table. Logs of customers and histories of demand have packages of
 * their own.
 */
@NullMarked
package io.sojourn.fitting;

import org.jspecify.annotations.NullMarked;
