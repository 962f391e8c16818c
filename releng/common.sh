# Shared by h200 and releng/verify, which set $root first.

# What h200 runs is kept apart from Maven's target folders, so that a rebuild never pulls it away.
build=$root/.build
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# Java's own warnings would go to standard output, which belongs to the printer.
java_options='-Xshare:auto -Xlog:disable -XX:+UseSerialGC -XX:-UsePerfData'
# The optimizing compiler is kept from code that only starts the command, which it would slow.
java_options="$java_options -XX:Tier4InvocationThreshold=30000 -XX:Tier4MinInvocationThreshold=5000 -XX:Tier4CompileThreshold=60000"

install_command() {
  mkdir -p "$build"
  rm -f "$build/h200.jsa"
  cp "$root/plugins/org.series200.cli/target/h200.jar" "$build/h200.jar.new"
  mv "$build/h200.jar.new" "$build/h200.jar"
  # An archive of the classes that a run loads nearly halves the start-up time. It is optional.
  if "$java" $java_options -XX:ArchiveClassesAtExit="$build/h200.jsa.new" -jar "$build/h200.jar" \
    run "$root/examples/first-steps/hello.ezc" </dev/null >/dev/null 2>&1; then
    mv -f "$build/h200.jsa.new" "$build/h200.jsa" 2>/dev/null || true
  fi
}

install_workbench() {
  rm -rf "$build/workbench"
  cp -R "$root/releng/product/target/products/org.series200.ide" "$build/workbench"
  touch "$build/workbench"
}

# Takes the package names for apt-get, dnf and pacman. Installs them if that needs no password;
# otherwise prints the line to run, and exits.
install_packages() {
  if command -v apt-get >/dev/null 2>&1; then
    line="apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $1"
  elif command -v dnf >/dev/null 2>&1; then
    line="dnf install -y $2"
  elif command -v pacman >/dev/null 2>&1; then
    line="pacman -S --needed --noconfirm $3"
  else
    echo "Please install these packages, or your system's equivalents: $1" >&2
    exit 1
  fi
  if [ "$(id -u)" = 0 ]; then
    sh -c "$line" </dev/null >&2
  elif sudo -n true 2>/dev/null; then
    sudo -n sh -c "$line" </dev/null >&2
  else
    printf 'Some system packages are missing. Run this, then try again:\n\n  sudo sh -c '"'%s'"'\n\n' "$line" >&2
    exit 1
  fi
}

require_gtk() {
  [ "$(uname)" = Linux ] || return 0
  if ! PATH=$PATH:/sbin:/usr/sbin ldconfig -p | grep -q 'libgtk-3\.so\.0' ||
    [ -z "$(find /usr/share/fonts -name '*.[ot]t[fc]' 2>/dev/null | head -n 1)" ]; then
    install_packages 'libgtk-3-0 fonts-dejavu-core' 'gtk3 dejavu-sans-fonts dejavu-sans-mono-fonts' 'gtk3 ttf-dejavu'
  fi
}

require_xvfb() {
  if ! command -v xvfb-run >/dev/null 2>&1 || ! command -v xauth >/dev/null 2>&1; then
    install_packages 'xvfb xauth' 'xorg-x11-server-Xvfb xorg-x11-xauth' 'xorg-server-xvfb xorg-xauth'
  fi
}
