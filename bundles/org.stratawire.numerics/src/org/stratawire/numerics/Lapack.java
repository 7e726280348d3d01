package org.stratawire.numerics;

import java.util.function.IntConsumer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas;
import org.bytedeco.openblas.presets.openblas_nolapack.SetNumThreads;

/**
 * Loads OpenBLAS and sets how many threads it uses.
 *
 * @noreference This helper is not meant for clients. It stays so that earlier programs keep
 *     working.
 */
public final class Lapack {
  private static volatile boolean loaded;
  private static IntConsumer setThreads = threads -> {};

  /** OpenBLAS's function for the number of threads. It is kept until the process ends. */
  private static final class ThreadSetter extends SetNumThreads implements IntConsumer {
    ThreadSetter(Pointer address) {
      put(address);
    }

    @Override
    public void accept(int threads) {
      call(threads);
    }
  }

  private Lapack() {}

  /**
   * Loads the native library, with one thread. The first call takes a moment. Make it while no
   * other thread loads a native library, as those for fonts and windows do: on Linux the two can
   * deadlock.
   *
   * <p>On Linux the process then ends without the destructors of native libraries, as that of
   * OpenBLAS can hang.
   */
  public static void load() {
    if (!loaded) {
      loadOnce();
    }
  }

  private static synchronized void loadOnce() {
    if (!loaded) {
      Loader.load(openblas.class);
      // This search takes glibc's two loader locks in the opposite order to dlopen. So it is done
      // once here, and not at each change, as in the preset's blas_set_num_threads.
      Pointer address = Loader.addressof("openblas_set_num_threads");
      if (address != null) {
        setThreads = new ThreadSetter(address);
      }
      setThreads.accept(1);
      ProcessExit.skipDestructors();
      loaded = true;
    }
  }

  /**
   * Sets the threads for each factorisation, in the whole process. The solver leaves it at 1,
   * because these threads are very slow on a busy machine.
   */
  public static synchronized void useThreads(int threads) {
    load();
    setThreads.accept(threads);
  }
}
