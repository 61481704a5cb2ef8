package shop;

import java.io.Serializable;
import java.lang.annotation.ElementType;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

@Marked(value = "store", sizes = {1, -2}, on = false, type = String[].class, where = ElementType.FIELD)
@Marked.Hidden
public abstract class Store<T extends Number & Comparable<T>, K extends Serializable> extends AbstractList<T>
        implements Supplier<Map<? super K, List<? extends T>[]>>, Cloneable {
    public static final long LIMIT = 1L << 40;
    static final double RATE = 0.5;
    static final boolean OPEN = true;
    static final String SIGN = "caf\u00e9\0\uD83D\uDED2";
    @Marked private Store<T, ?>.Shelf<String> shelf;
    private int count;

    public class Shelf<S> {
        public Shelf(@Marked List<S> items) {}
    }

    protected static final class Till {}

    public static <R> R weigh(long grams, @Marked("unit") @Marked.Hidden String unit, double rate, R... rest) {
        return null;
    }

    abstract void restock(int amount);

    Object open(int day) {
        switch (day) {
            case 1, 2, 3 -> count = 1;
            default -> day += 1000;
        }
        switch (day) {
            case 10, 10000 -> count++;
            default -> {}
        }
        Supplier<List<T>> lists = ArrayList::new;
        Runnable later = () -> System.gc();
        describe(Till.class, "opens on " + day + " at nine");
        return new Object() {};
    }

    private static void describe(Class<?> type, String text) {}
}
