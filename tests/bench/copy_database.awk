# Writes a bracketed JASPAR file `copies` times with new ids, as the `family` jaspar, meme, xml,
# transfac or table.

/^>/ { motifs++; letter = 0; next }
NF {
    gsub(/[][]/, " ")
    letter++
    width[motifs] = NF - 1
    for (at = 1; at < NF; at++) count[motifs, at, letter] = $(at + 1)
}

function position(motif, at,    total, letter, value) {
    for (letter = 1; letter <= 4; letter++) total += value[letter] = count[motif, at, letter]
    if (family == "transfac") return at " " value[1] " " value[2] " " value[3] " " value[4] "\n"
    return sprintf(family == "xml" ? "<pos A=\"%f\" C=\"%f\" G=\"%f\" T=\"%f\"/>\n" : "%f %f %f %f\n",
                   value[1] / total, value[2] / total, value[3] / total, value[4] / total)
}

function matrix(motif,    text, at, letter) {
    for (at = 1; family != "jaspar" && at <= width[motif]; at++) text = text position(motif, at)
    for (letter = 1; family == "jaspar" && letter <= 4; letter++) {
        text = text substr("ACGT", letter, 1) " ["
        for (at = 1; at <= width[motif]; at++) text = text " " count[motif, at, letter]
        text = text " ]\n"
    }
    return text
}

END {
    record["jaspar"] = record["table"] = ">m%d\n%s"
    record["meme"] = "MOTIF m%d\nletter-probability matrix:\n%s"
    record["xml"] = "<motif id=\"m%d\">\n%s</motif>\n"
    record["transfac"] = "ID m%d\nP0 A C G T\n%s//\n"
    for (motif = 1; motif <= motifs; motif++) matrices[motif] = matrix(motif)

    if (family == "meme") print "MEME version 5"
    if (family == "xml") print "<STREME>"
    for (id = 0; id < copies * motifs; id++) printf record[family], id, matrices[id % motifs + 1]
    if (family == "xml") print "</STREME>"
}
