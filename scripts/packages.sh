# Installs the system packages that a machine lacks. Sourced by the other scripts.

# has_library NAME: whether the dynamic linker knows a library.
has_library() {
  PATH="$PATH:/sbin:/usr/sbin" ldconfig -p 2>/dev/null | grep -F "$1" >/dev/null
}

# missing_window_packages: the Debian packages that a JavaFX window still needs.
missing_window_packages() {
  [ "$(uname)" = Linux ] || return 0
  # Without a list of libraries nothing can be told, and the studio reports what fails.
  has_library libc.so || return 0
  has_library libgtk-3.so.0 || echo libgtk-3-0
  has_library libXtst.so.6 || echo libxtst6
  has_library libXxf86vm.so.1 || echo libxxf86vm1
  has_library libGL.so.1 || echo libgl1
  has_library libGLX_ || echo libglx-mesa0 libgl1-mesa-dri
}

# missing_build_packages: the Debian packages that a build still needs.
missing_build_packages() {
  command -v "${JAVA_HOME:+$JAVA_HOME/bin/}javac" >/dev/null || echo default-jdk
  command -v mvn >/dev/null || echo maven
}

# install_packages PACKAGE...: installs them, saying so; or fails, saying what to do.
install_packages() {
  [ $# -gt 0 ] || return 0
  local sudo=
  [ "$(id -u)" = 0 ] || sudo=sudo
  if command -v apt-get >/dev/null && command -v "${sudo:-apt-get}" >/dev/null; then
    echo "Installing system packages: $*" >&2
    $sudo apt-get update -qq >&2 || true
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" >&2 && return 0
  fi
  echo "Please install these packages (named as in Debian), then try again: $*" >&2
  return 1
}

# missing_commands COMMAND=PACKAGE...: the packages of the commands that are not there.
missing_commands() {
  local pair
  for pair in "$@"; do
    command -v "${pair%=*}" >/dev/null || echo "${pair#*=}"
  done
}

# missing_screen_packages: the Debian packages that windows on a virtual screen still need.
missing_screen_packages() {
  [ "$(uname)" = Linux ] || return 0
  missing_commands xvfb-run=xvfb xauth=xauth xprop=x11-utils openbox=openbox icewm=icewm
  [ -d /usr/share/fonts ] || echo fonts-dejavu-core
}
