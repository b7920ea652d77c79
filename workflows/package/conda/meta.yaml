# A Bioconda-style recipe. It has not been built with conda, so it is untested.
# From the top of the source tree:
#     conda build -c conda-forge -c bioconda workflows/package/conda
# To submit it, replace `path` with the `url` and `sha256` of a published `make dist` archive,
# and add `about: home`.
{% set version = "0.1.0" %}

package:
  name: wscs
  version: {{ version }}

source:
  path: ../../..

build:
  number: 0
  skip: true  # [not linux]
  run_exports:
    - {{ pin_subpackage("wscs", max_pin="x.x") }}

requirements:
  build:
    - {{ compiler("c") }}
    - {{ stdlib("c") }}
    - make
    - pkg-config
  host:
    - libxml2
    - libxml2-devel
    - zlib

test:
  commands:
    - wscs --version
    - wscs solve --id GATA1,SOX2 "$PREFIX/share/wscs/jaspar.jaspar" | grep '^>'
    - test -f "$PREFIX/include/wscs.h"
    - test -f "$PREFIX/lib/libwscs.so.0"

about:
  license: MIT AND CC-BY-4.0  # the code; the example motifs from JASPAR
  license_file: LICENSE
  summary: Exact shortest common supersequences of pairs of sequence motifs

extra:
  additional-platforms:
    - linux-aarch64
