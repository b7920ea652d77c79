# shellcheck shell=bash
# Sourced first by a test that starts servers. It restarts the test in namespaces of its own:
# - the only network is a private loopback, so fixed ports are free and nothing gets in or out;
# - when the test ends, however it ends, the kernel ends every process that it started.
# $STATE is a temporary directory that lasts as long as the test.

if [[ -z ${WSCS_TEST_STATE-} ]]; then
    if ((EUID != 0)); then
        echo "$0 needs root, to make namespaces" >&2
        exit 1
    fi
    WSCS_TEST_STATE=$(mktemp -d)
    export WSCS_TEST_STATE
    trap 'rm -rf "$WSCS_TEST_STATE"' EXIT
    unshare --net --uts --pid --mount-proc --kill-child bash "$0" "$@" &
    namespace=$!
    trap 'kill -KILL $namespace; wait $namespace; exit 1' HUP INT TERM
    wait $namespace
    exit
fi

STATE=$WSCS_TEST_STATE
export HOME=$STATE/home TMPDIR=$STATE/tmp
unset http_proxy https_proxy HTTP_PROXY HTTPS_PROXY all_proxy ALL_PROXY
mkdir "$HOME" "$TMPDIR" || exit 1
# Names are looked up in /etc/hosts and nowhere else. Mounts here are private too.
printf '%s: files\n' passwd group hosts >"$STATE/nsswitch.conf"
mount --bind "$STATE/nsswitch.conf" /etc/nsswitch.conf || exit 1
hostname localhost || exit 1
ip link set lo up || exit 1
# With 127.0.0.1 alone, getaddrinfo(AI_ADDRCONFIG) holds that there is no IPv4.
ip address add 127.0.0.2/8 dev lo || exit 1

# Counts the packets and connections for which this namespace had no route.
expect_no_attempt_to_leave() {
    local refused
    refused=$(nstat --ignore --noupdate --zeros IpOutNoRoutes | awk '/^Ip/ { print $2 }')
    expect_equal "$refused" 0
}
