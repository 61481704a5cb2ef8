/** A library for the random graphs. Its names do not give away what its classes are. */
package lib;
