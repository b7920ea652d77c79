#!/bin/bash
# conda-build sets PREFIX, CC, CPPFLAGS, CFLAGS and LDFLAGS; the Makefile takes them from there.
set -eu

make clean # a `path` source brings along any earlier build
make -j"${CPU_COUNT:-1}" install
