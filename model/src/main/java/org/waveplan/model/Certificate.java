package org.waveplan.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Named lists of numbers, such as a price for each link, from which a lower bound can be proven again without a
 * solver. Each kind of problem says which lists it understands. Immutable.
 */
public final class Certificate {
    /** No numbers at all: it stands for the bounds that follow from the instance alone. */
    public static final Certificate EMPTY = new Certificate(Map.of());

    private final Map<String, double[]> lists;

    private Certificate(Map<String, double[]> lists) {
        this.lists = lists;
    }

    /** Returns a certificate of one list. */
    public static Certificate of(String name, double... numbers) {
        return EMPTY.with(name, numbers);
    }

    /**
     * Returns this certificate with a copy of one more list.
     *
     * @throws InvalidDesignException if a number is not finite
     */
    public Certificate with(String name, double... numbers) {
        if (!Arrays.stream(numbers).allMatch(Double::isFinite)) {
            throw new InvalidDesignException("the certificate's " + name + " are not all finite");
        }
        Map<String, double[]> more = new LinkedHashMap<>(lists);
        more.put(name, numbers.clone());
        return new Certificate(more);
    }

    /** Returns the names of the lists, in the order in which they were added. */
    public List<String> names() {
        return List.copyOf(lists.keySet());
    }

    public boolean has(String name) {
        return lists.containsKey(name);
    }

    /** Returns a copy of a list, which is empty if there is none of that name. */
    public double[] numbers(String name) {
        return lists.getOrDefault(name, new double[0]).clone();
    }

    /**
     * Returns a copy of a list of prices.
     *
     * @throws InvalidDesignException unless it has this many numbers, and none below 0
     */
    public double[] prices(String name, int count) {
        double[] prices = numbers(name);
        if (prices.length != count || Arrays.stream(prices).anyMatch(price -> price < 0)) {
            throw new InvalidDesignException(
                    "the certificate's " + name + " must be " + count + " numbers, none below 0");
        }
        return prices;
    }
}
