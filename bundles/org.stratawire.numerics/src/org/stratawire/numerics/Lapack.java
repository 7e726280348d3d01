package org.stratawire.numerics;

import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;

/** Loads OpenBLAS and sets how many threads it uses. */
public final class Lapack {
  private static volatile boolean loaded;

  private Lapack() {}

  /** Loads the native library, with one thread. The first call takes a moment. */
  public static void load() {
    if (!loaded) {
      loadOnce();
    }
  }

  private static synchronized void loadOnce() {
    if (!loaded) {
      Loader.load(openblas.class);
      openblas.blas_set_num_threads(1);
      loaded = true;
    }
  }

  /** Sets the threads for each factorisation, in the whole process. */
  public static synchronized void useThreads(int threads) {
    load();
    openblas.blas_set_num_threads(threads);
  }
}
