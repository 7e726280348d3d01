# Shared by ./stratawire and the scripts in releng. They set $root first.

case $(uname -s) in
  Darwin) product=$root/releng/product/target/products/stratawire/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse ;;
  *) product=$root/releng/product/target/products/stratawire/linux/gtk/x86_64 ;;
esac
stamp=$root/.build/stamp

# Installs those of the given Debian packages that are missing.
install_packages() {
  command -v dpkg-query >/dev/null || return 0
  missing=
  for package in "$@"; do
    dpkg-query -W -f '${Status}\n' "$package" "${package}t64" 2>/dev/null | grep -q 'ok installed' || missing="$missing $package"
  done
  [ -n "$missing" ] || return 0
  echo "Installing$missing" >&2
  sudo=
  [ "$(id -u)" = 0 ] || sudo=sudo
  # shellcheck disable=SC2086
  { $sudo apt-get update -qq && $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${apt_options:-} $missing; } >&2 </dev/null ||
    echo "Could not install$missing. Going on without." >&2
}

# Installs packages, but neither starts their services nor enables them for the next boot. Their
# scripts find stand-ins for the commands that would do that.
install_without_services() (
  stand_ins=$(mktemp -d)
  trap 'rm -rf "$stand_ins"' EXIT
  for command in invoke-rc.d update-rc.d deb-systemd-invoke deb-systemd-helper; do
    ln -s /bin/true "$stand_ins/$command"
  done
  apt_options="--no-install-recommends -o DPkg::Path=$stand_ins:/usr/sbin:/usr/bin:/sbin:/bin"
  install_packages "$@"
)

install_build_tools() {
  command -v javac >/dev/null || install_packages default-jdk-headless
  command -v mvn >/dev/null || install_packages maven
  # Plots need these even with no display.
  install_packages fontconfig fonts-dejavu-core libharfbuzz0b
  if ! command -v javac >/dev/null || ! command -v mvn >/dev/null; then
    echo "stratawire: error: building needs a JDK 17 or later and Maven. Install them" >&2
    exit 1
  fi
}

# Runs a command on a virtual display with a window manager, where there can be one.
with_display() {
  install_packages xvfb xauth xdotool openbox libgtk-3-0
  if command -v xvfb-run >/dev/null; then
    # shellcheck disable=SC2016
    STRATAWIRE_TEST_DISPLAY=1 GDK_BACKEND=x11 NO_AT_BRIDGE=1 xvfb-run -a -s '-screen 0 1280x800x24' \
      sh -c 'openbox >/dev/null 2>&1 & exec "$@"' sh "$@"
  else
    echo "There is no Xvfb, so the window tests are left out." >&2
    "$@"
  fi
}

# Lists the files that go into the product and that pass the given tests of find.
sources() {
  (cd "$root" && find pom.xml .mvn bundles features examples targetplatform releng/codegen releng/product \
    \( -name target -o -name src-gen -o -name src_test -o -name lib -o -name '.polyglot.*' -o -name '.tycho-*' -o -name pom.tycho \) -prune \
    -o -type f "$@" -print)
}

is_current() {
  [ -x "$product/stratawire" ] && [ -f "$stamp" ] && [ -z "$(sources -newer "$stamp")" ] &&
    [ "$(sources | LC_ALL=C sort | cksum)" = "$(cat "$stamp")" ]
}

# Takes the lock that keeps two builds of one checkout apart. It lasts until descriptor 9 closes.
lock_build() {
  mkdir -p "$root/.build"
  exec 9>"$root/.build/lock"
  if command -v flock >/dev/null; then flock 9; fi
}

# Runs a command that builds the product. The stamp has the time of its start, so that a file
# edited meanwhile counts as new.
stamped() {
  rm -f "$stamp"
  sources | LC_ALL=C sort | cksum >"$stamp.new"
  (cd "$root" && "$@" 9>&-) && mv "$stamp.new" "$stamp"
}

# Builds the product with the benchmarks and the fuzzer, and sets $target and $measuring_classpath.
build_measuring_tools() {
  install_build_tools
  target=$root/releng/acceptance/target
  if ! is_current || [ ! -f "$target/classpath" ]; then
    lock_build
    stamped ./mvnw -B -q -Dquick -DskipTests -Pbenchmark clean package >&2
    exec 9>&-
  fi
  measuring_classpath=$target/test-classes:$(cat "$target/classpath")
}
