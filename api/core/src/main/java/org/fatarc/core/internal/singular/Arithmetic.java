package org.fatarc.core.internal.singular;

import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;

/** The numbers of a computation: long decimals to propose, fractions to prove. */
interface Arithmetic<T> {

    T of(BigFraction value);

    T plus(T a, T b);

    T times(T a, T b);

    T over(T a, T b);

    T negated(T a);

    boolean isZero(T a);

    /** The binary logarithm of a number that is not zero, to within 1. */
    double size(T a);

    /** The work of one operation on this number, where a small fraction counts 1. */
    long cost(T a);

    /** Adds to an entry of a sparse vector, which holds no zeros. */
    default <K> void add(Map<K, T> vector, K key, T value) {
        if (isZero(vector.merge(key, value, this::plus))) {
            vector.remove(key);
        }
    }
}
