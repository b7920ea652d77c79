#!/bin/bash
# Installs wscs from its archive and from a git clone, deletes the sources and uses what is left.
# shellcheck source=tests/cli/common.sh
source "$(dirname "$0")/../../tests/cli/common.sh"

# Whatever the calling make was told (BUILD, sanitizers) is not part of a user's installation.
unset MAKEFLAGS MFLAGS MAKELEVEL BUILD CFLAGS CPPFLAGS LDFLAGS PREFIX DESTDIR
VERSION=$(sed -n 's/^#define WSCS_VERSION "\(.*\)"/\1/p' "$ROOT/include/wscs.h")
ARCHIVE=wscs-$VERSION.tar.gz

quiet_make() { make -s -j2 "$@" >make.log 2>&1 || fail "make $*: $(tail -n 30 make.log)"; }

# Makes ./clone, a git clone of the files as they are now, whether or not $ROOT is a repository.
make_clone() {
    mkdir origin
    (cd "$ROOT" && tar --create --exclude=./build --exclude=./.git --exclude='./wscs-*.tar.gz' .) |
        tar --extract --no-same-owner -C origin
    git -C origin init --quiet
    git -C origin add --all
    git -C origin -c user.name=test -c user.email= commit --quiet --message=sources
    git clone --quiet origin clone
    rm -rf origin
}

check_program() {
    local motifs=$1/share/wscs/jaspar.jaspar count file
    expect_equal "$("$1/bin/wscs" --version)" "wscs $VERSION"
    count=$(grep -c '^>' "$motifs")
    "$1/bin/wscs" solve -t 2 "$motifs" -o pairs.fa
    expect_equal "$(grep -c '^>' pairs.fa)" $((count * (count - 1) / 2))
    for file in man1/wscs.1 man3/libwscs.3 man5/wscs-formats.5; do
        mandoc -T lint -W warning "$1/share/man/$file"
    done
    bash -c 'source "$1" && complete -p wscs' - "$1/share/bash-completion/completions/wscs" >spec
    expect_text spec _wscs
}

check_exports() {
    readelf --dynamic "$1/lib/libwscs.so" >dynamic
    expect_text dynamic 'soname: [libwscs.so.0]'
    cc -E -P "$1/include/wscs.h" | grep -oE '\bwscs_[a-z0-9_]+\(' | tr -d '(' | sort >declared
    nm --dynamic --defined-only --format=just-symbols "$1/lib/libwscs.so" | sort >exported
    expect_text exported wscs_solver_run
    diff declared exported
    nm --extern-only --defined-only --format=just-symbols "$1/lib/libwscs.a" >archived
    expect_equal "$(sed -E '/^wscs_|:$|^$/d' archived)" ''
}

# build PKG_CONFIG_OPTION COMPILER...: as make would run it, with pkg-config's escapes undone.
build() {
    local flags
    # shellcheck disable=SC2162
    read -a flags <<<"$(pkg-config "$1" --cflags --libs wscs)"
    "${@:2}" -Wall -Wextra -Werror -pedantic "${flags[@]}"
}

check_linking() {
    local example=$1/share/wscs/example.c motifs=$1/share/wscs/jaspar.jaspar
    export PKG_CONFIG_PATH=$1/lib/pkgconfig
    expect_equal "$(pkg-config --modversion wscs)" "$VERSION"
    build --libs cc -std=c99 "$example" -o shared
    readelf --dynamic shared >dynamic
    expect_text dynamic '[libwscs.so.0]'
    LD_LIBRARY_PATH=$1/lib ./shared "$motifs" >shared.txt
    grep -qE '^[ACGT]+\sMA' shared.txt

    printf '#include <wscs.h>\n#include <cstdio>\nint main() { std::puts(wscs_version()); }\n' >v.cc
    build --libs c++ -std=c++11 v.cc -o version
    expect_equal "$(LD_LIBRARY_PATH=$1/lib ./version)" "$VERSION"

    rm "$1"/lib/libwscs.so*
    build --static cc "$example" -o static
    ./static "$motifs" | cmp - shared.txt
}

check_installation() {
    check_program "$1"
    check_exports "$1"
    check_linking "$1"
}

test_archive_installs_and_can_make_itself_again() {
    make_clone
    touch clone/untracked
    quiet_make -C clone dist
    tar -xzf "clone/$ARCHIVE"
    [[ ! -e wscs-$VERSION/untracked ]]
    quiet_make -C "wscs-$VERSION" install PREFIX="../my prefix"
    expect_text "my prefix/lib/pkgconfig/wscs.pc" "prefix=/"
    quiet_make -C "wscs-$VERSION" install PREFIX="$PWD/my prefix"
    touch "wscs-$VERSION/pairs.fa"
    quiet_make -C "wscs-$VERSION" dist
    cmp "clone/$ARCHIVE" "wscs-$VERSION/$ARCHIVE"
    rm -rf clone "wscs-$VERSION"
    check_installation "$PWD/my prefix"
}

test_clone_installs_through_a_stage_with_the_packagers_flags() {
    local prefix=$PWD/prefix stage="$PWD/the stage" file
    make_clone
    printf '#!/bin/sh\necho "$*" >>"%s/cc.log"\nexec cc "$@"\n' "$PWD" >logging-cc
    chmod +x logging-cc
    (
        umask 077
        CC=$PWD/logging-cc CFLAGS='-O1 -DFROM_PACKAGER' LDFLAGS=-Wl,-z,now \
            quiet_make -C clone install PREFIX="$prefix" DESTDIR="$stage"
    )
    [[ ! -e $prefix ]]
    expect_text cc.log main.c
    expect_equal "$(sed /FROM_PACKAGER/d cc.log)" ''
    for file in bin/wscs lib/libwscs.so; do
        readelf --dynamic "$stage$prefix/$file" >dynamic
        expect_text dynamic BIND_NOW
    done
    expect_no_match "the stage" "$stage$prefix"/{lib/pkgconfig/wscs.pc,lib/libwscs.so,bin/wscs}
    expect_equal "$(find "$stage$prefix" ! -perm -o=r)" ''
    expect_equal "$(git -C clone status --porcelain)" ''
    cp -a "$stage$prefix" "$prefix"

    quiet_make -C clone uninstall PREFIX="$prefix" DESTDIR="$stage"
    expect_equal "$(find "$stage" ! -type d -o -name '*wscs*')" ''
    rm -rf clone "$stage"
    check_installation "$prefix"
}

test_manual_pages_are_clean() {
    mandoc -T lint "$ROOT"/man/{wscs.1,libwscs.3}
    (cd "$ROOT/man" && mandoc -T lint wscs-formats.5)
}

test_recipe_has_the_current_version() {
    expect_text "$ROOT/workflows/package/conda/meta.yaml" "set version = \"$VERSION\""
}

run_tests
