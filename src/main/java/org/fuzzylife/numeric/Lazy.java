package org.fuzzylife.numeric;

import java.util.function.Supplier;
import org.fuzzylife.Internal;
import org.jspecify.annotations.Nullable;

/** A value computed once, when first asked for. */
@Internal
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> source;
  private volatile @Nullable T value;

  /** Defers the call to the source. */
  public Lazy(Supplier<T> source) {
    this.source = source;
  }

  @Override
  public T get() {
    T known = value;
    return known != null ? known : compute();
  }

  private synchronized T compute() {
    T known = value;
    if (known == null) {
      known = source.get();
      value = known;
    }
    return known;
  }
}
