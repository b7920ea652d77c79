# Draws ALGORITHM.points ("z seconds" lines) with the fitted slopes in the string `slopes`.
# The colours are Okabe and Ito's, and each algorithm also has its own marker.
algorithms = "naive dp banded mitm sqrtz auto"
colours = "#D55E00 #E69F00 #000000 #CC79A7 #009E73 #0072B2"
markers = "9 5 2 13 6 7"

set terminal svg size 760,460 font "sans-serif,14" background "white"
set output "scaling.svg"
set title "Solver time on Partition instances with no solution"
set xlabel "z"
set ylabel "Time"
set logscale x 2
set logscale y 10
set format x "2^{%L}"
set xtics 1, 256 nomirror
set ytics ("1 µs" 1e-6, "10 µs" 1e-5, "100 µs" 1e-4, "1 ms" 1e-3, "10 ms" 1e-2, "100 ms" 0.1, \
    "1 s" 1, "10 s" 10, "100 s" 100) nomirror
set xrange [4:2.0**48]
set border 3
set grid linecolor "#dddddd" dashtype solid
set key bottom right Left reverse opaque

plot for [i = 1:words(algorithms)] word(algorithms, i).".points" using 1:2 with linespoints \
    linecolor rgb word(colours, i) linewidth 1.6 pointtype int(word(markers, i)) pointsize 0.8 \
    title word(algorithms, i).", slope ".word(slopes, i)
