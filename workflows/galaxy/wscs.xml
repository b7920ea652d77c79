<tool id="wscs" name="wscs" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>shortest sequence with a site of each of two motifs</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <edam_topics>
        <edam_topic>topic_0160</edam_topic>
    </edam_topics>
    <expand macro="requirements"/>
    <stdio>
        <exit_code range="3" level="fatal_oom" description="Some pairs need more memory; the others were written"/>
        <exit_code range="1:" level="fatal"/>
        <exit_code range=":-1" level="fatal"/>
    </stdio>
    <version_command>wscs --version</version_command>
    <command><![CDATA[
@LINK_NAME@
#set $command = str($task.command)
mkdir first second &&
ln -s '$motifs' 'first/$link_name($motifs)' &&
#if $against
    ln -s '$against' 'second/$link_name($against)' &&
#end if

wscs $command
#if $command in ('solve', 'curve')
    $task.contiguous
#end if
#if $command in ('solve', 'consensus')
    #if $task.threshold.kind == 'fold'
        --fold $task.threshold.fold
    #elif $task.threshold.kind == 'rel_score'
        --rel-score $task.threshold.rel_score
    #elif $task.threshold.kind == 'pvalue'
        --pvalue $task.threshold.pvalue
    #else
        -z $task.threshold.z
    #end if
#elif $command == 'lcs'
    -z $task.z
#end if
#if $command != 'list'
    --strand $task.strand
    --threads "\${GALAXY_SLOTS:-1}"
    \${GALAXY_MEMORY_MB:+--max-memory "\$((GALAXY_MEMORY_MB * 3 / 4))M"}
    #if $task.id
        --id '$task.id'
    #end if
    #if $task.pairs
        --pairs '$task.pairs'
    #end if
    #if int($task.svg_max) > 0
        --svg '$picture' --svg-max $task.svg_max
    #end if
#end if

#if str($scoring.pseudocount)
    --pseudocount $scoring.pseudocount
#end if
#if $scoring.background.source == 'gc'
    #set $gc = float($scoring.background.gc_percent) / 200
    --background ${'%.12g,%.12g,%.12g,%.12g' % (0.5 - $gc, $gc, $gc, 0.5 - $gc)}
#elif $scoring.background.source == 'file'
    --background '$scoring.background.file'
#end if
#if $reading.file_format
    --format $reading.file_format
#end if
#if $reading.value_kind
    --values $reading.value_kind
#end if
#if $reading.orientation
    --orientation $reading.orientation
#end if
#if $reading.alphabet
    --alphabet '$reading.alphabet'
#end if

'first/$link_name($motifs)'
#if $against
    'second/$link_name($against)'
#end if
#if $command in ('curve', 'list')
    > '$table'
#else
    #if $task.want_table
        --tsv '$table'
    #end if
    > '$sequences'
#end if
    ]]></command>
    <inputs>
        <param name="motifs" type="data" format="@MOTIF_FORMATS@" label="Motifs" help="MEME, JASPAR, TRANSFAC, HOMER or plain matrices."/>
        <param name="against" type="data" format="@MOTIF_FORMATS@" optional="true" label="Motifs to pair them with" help="Leave this empty to pair the motifs above with each other."/>
        <conditional name="task">
            <param name="command" type="select" label="What to find">
                <option value="solve" selected="true">The shortest sequence with a site of both motifs</option>
                <option value="curve">The trade-off between length and strength of the sites</option>
                <option value="consensus">One site that suits both motifs, if they are equally wide</option>
                <option value="lcs">The longest series of letters that both motifs share</option>
                <option value="list">A list of the motifs, with their ids and names</option>
            </param>
            <when value="solve">
                <expand macro="threshold"/>
                <expand macro="contiguous"/>
                <expand macro="pair_options">
                    <expand macro="want_table"/>
                </expand>
            </when>
            <when value="curve">
                <expand macro="contiguous"/>
                <expand macro="pair_options"/>
            </when>
            <when value="consensus">
                <expand macro="threshold"/>
                <expand macro="pair_options">
                    <expand macro="want_table"/>
                </expand>
            </when>
            <when value="lcs">
                <expand macro="z" value="10"/>
                <expand macro="pair_options">
                    <expand macro="want_table"/>
                </expand>
            </when>
            <when value="list"/>
        </conditional>
        <section name="scoring" title="Background and pseudocount">
            <conditional name="background">
                <param name="source" type="select" label="Background">
                    <option value="uniform" selected="true">All letters equally common</option>
                    <option value="gc">A given GC content (DNA and RNA)</option>
                    <option value="file">From a MEME background file</option>
                </param>
                <when value="uniform"/>
                <when value="gc">
                    <param name="gc_percent" type="float" min="1" max="99" value="41" label="GC content, in percent"/>
                </when>
                <when value="file">
                    <param name="file" type="data" format="txt" label="Background file"/>
                </when>
            </conditional>
            <param argument="--pseudocount" type="float" min="0" optional="true" label="Pseudocount, in all per position" help="If empty: 0.8 for a relative score, 0.1 for a p-value, and otherwise 0, so that a letter never seen stays impossible. Log-odds scores already hold one, and get 0."/>
        </section>
        <section name="reading" title="If the motifs are misread or refused as ambiguous">
            <param name="file_format" argument="--format" type="select" optional="true" label="The format is">
                <option value="meme">MEME, STREME or DREME text</option>
                <option value="meme-xml">MEME, STREME or DREME XML</option>
                <option value="jaspar">JASPAR</option>
                <option value="transfac">TRANSFAC</option>
                <option value="pwm">Plain matrices, as from HOMER, HOCOMOCO or CIS-BP</option>
            </param>
            <param name="value_kind" argument="--values" type="select" optional="true" label="The numbers are">
                <option value="counts">Counts</option>
                <option value="probabilities">Probabilities</option>
                <option value="log-odds">Log-odds scores, in a base to be inferred</option>
                <option value="log2-odds">Log-odds scores, base 2</option>
                <option value="ln-odds">Log-odds scores, natural</option>
                <option value="log10-odds">Log-odds scores, base 10</option>
                <option value="centibits">Log-odds scores in hundredths of a bit, as in MEME</option>
            </param>
            <param argument="--orientation" type="select" optional="true" label="Each row of a matrix is">
                <option value="positions">A position</option>
                <option value="letters">A letter</option>
            </param>
            <param argument="--alphabet" type="text" optional="true" label="Alphabet" help="dna, rna, protein, or the letters in the matrix's order.">
                <expand macro="quoted_text"/>
            </param>
        </section>
    </inputs>
    <outputs>
        <data name="sequences" format="fasta" label="${tool.name} on ${on_string}: sequences">
            <filter>task['command'] not in ('curve', 'list')</filter>
        </data>
        <data name="table" format="tabular" label="${tool.name} on ${on_string}: table">
            <filter>task['command'] in ('curve', 'list') or task['want_table']</filter>
        </data>
        <data name="picture" format="svg" label="${tool.name} on ${on_string}: picture">
            <filter>task['command'] != 'list' and task['svg_max'] > 0</filter>
        </data>
    </outputs>
    <tests>
        <!-- The defaults -->
        <test expect_num_outputs="2">
            <expand macro="test_motifs"/>
            <output name="sequences" ftype="fasta">
                <assert_contents>
                    <has_n_lines n="6"/>
                    <has_text_matching expression="M1__M2 .* length=8 .*\nCAGATAAG\n"/>
                </assert_contents>
            </output>
            <output name="table" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="4"/>
                    <has_text_matching expression="M2\tM3\tE-box\tSOX-like\tok\t7\tACAGATG\t"/>
                </assert_contents>
            </output>
        </test>
        <!-- Two datasets, unbroken sites, both strands, and a picture in place of the table -->
        <test expect_num_outputs="2">
            <expand macro="test_motifs"/>
            <param name="against" value="motif.meme.xml" ftype="memexml"/>
            <conditional name="task">
                <param name="command" value="solve"/>
                <conditional name="threshold">
                    <param name="kind" value="fold"/>
                    <param name="fold" value="1"/>
                </conditional>
                <param name="contiguous" value="true"/>
                <param name="strand" value="both"/>
                <param name="want_table" value="false"/>
                <param name="svg_max" value="2"/>
            </conditional>
            <output name="sequences" ftype="fasta">
                <assert_contents>
                    <has_text_matching expression="M1__CTTA .* strand2=-\nAGATAAG\n"/>
                    <has_text_matching expression="M2__CTTA .* length=10 "/>
                </assert_contents>
            </output>
            <output name="picture" ftype="svg">
                <assert_contents>
                    <is_valid_xml/>
                    <has_text text="E-box"/>
                    <not_has_text text="SOX-like"/>
                </assert_contents>
            </output>
        </test>
        <!-- A relative score, with listed pairs, a background file and a pseudocount -->
        <test expect_num_outputs="2">
            <expand macro="test_motifs"/>
            <conditional name="task">
                <param name="command" value="solve"/>
                <conditional name="threshold">
                    <param name="kind" value="rel_score"/>
                    <param name="rel_score" value="0.9"/>
                </conditional>
                <param name="pairs" value="pairs.txt" ftype="txt"/>
            </conditional>
            <section name="scoring">
                <conditional name="background">
                    <param name="source" value="file"/>
                    <param name="file" value="background.txt" ftype="txt"/>
                </conditional>
                <param name="pseudocount" value="1"/>
            </section>
            <output name="table" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="2"/>
                    <has_text_matching expression="M3\tM2\t.*\tACAGATG\t-1.962522\t.*\t0.934629\t"/>
                </assert_contents>
            </output>
        </test>
        <!-- A p-value out of reach is an answer, not a failure. ACAATG has 0.3^4 * 0.2^2. -->
        <test expect_num_outputs="2">
            <expand macro="test_motifs"/>
            <conditional name="task">
                <param name="command" value="solve"/>
                <conditional name="threshold">
                    <param name="kind" value="pvalue"/>
                </conditional>
            </conditional>
            <section name="scoring">
                <conditional name="background">
                    <param name="source" value="gc"/>
                    <param name="gc_percent" value="40"/>
                </conditional>
            </section>
            <output name="sequences" ftype="fasta">
                <assert_contents>
                    <has_size size="0"/>
                </assert_contents>
            </output>
            <output name="table" ftype="tabular">
                <assert_contents>
                    <has_text text="infeasible" n="3"/>
                </assert_contents>
            </output>
            <assert_stderr>
                <has_text text="0.000324"/>
            </assert_stderr>
        </test>
        <test expect_num_outputs="2">
            <expand macro="test_motifs"/>
            <conditional name="task">
                <param name="command" value="curve"/>
                <param name="contiguous" value="true"/>
                <param name="id" value="M1,SOX-like"/>
                <param name="svg_max" value="1"/>
            </conditional>
            <output name="table" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="4"/>
                    <has_text_matching expression="M1\tM3\t11\t8\.20\d+\tACAATGATAAG\t"/>
                </assert_contents>
            </output>
            <output name="picture" ftype="svg">
                <assert_contents>
                    <has_text text="SOX-like"/>
                </assert_contents>
            </output>
        </test>
        <test expect_num_outputs="1">
            <expand macro="test_motifs"/>
            <conditional name="task">
                <param name="command" value="consensus"/>
                <conditional name="threshold">
                    <param name="kind" value="z"/>
                    <param name="z" value="400"/>
                </conditional>
                <param name="want_table" value="false"/>
            </conditional>
            <output name="sequences" ftype="fasta">
                <assert_contents>
                    <has_n_lines n="2"/>
                    <has_line line="CAAATG"/>
                </assert_contents>
            </output>
        </test>
        <test expect_num_outputs="2">
            <expand macro="test_motifs"/>
            <conditional name="task">
                <param name="command" value="lcs"/>
                <param name="z" value="2"/>
            </conditional>
            <output name="sequences" ftype="fasta">
                <assert_contents>
                    <has_text text=" length=3 " n="3"/>
                    <has_line line="CAT"/>
                </assert_contents>
            </output>
        </test>
        <!-- A bare 4 by 4 table, read as told, takes the dataset's name -->
        <test expect_num_outputs="1">
            <param name="motifs" value="unnamed.txt" ftype="txt"/>
            <conditional name="task">
                <param name="command" value="list"/>
            </conditional>
            <section name="reading">
                <param name="file_format" value="pwm"/>
                <param name="value_kind" value="counts"/>
                <param name="orientation" value="letters"/>
                <param name="alphabet" value="rna"/>
            </section>
            <output name="table" ftype="tabular">
                <assert_contents>
                    <has_text_matching expression="1\tunnamed\t\t4\trna\t.*\tcounts\tAUGC\t"/>
                </assert_contents>
            </output>
        </test>
        <!-- Quotes and shell syntax in an id reach wscs as they were typed -->
        <test expect_failure="true" expect_exit_code="1">
            <expand macro="test_motifs"/>
            <conditional name="task">
                <param name="command" value="solve"/>
                <param name="id" value="M1,it's $(echo M2)"/>
            </conditional>
            <assert_stderr>
                <has_text text="it's $(echo M2)"/>
            </assert_stderr>
        </test>
        <!-- A damaged file -->
        <test expect_failure="true" expect_exit_code="1">
            <param name="motifs" value="truncated.jaspar" ftype="txt"/>
            <assert_stderr>
                <has_text text="truncated.jaspar:4: motif M1"/>
            </assert_stderr>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

For each pair of motifs, wscs finds the shortest sequence that holds a site of both and, among the
shortest, the one with the best sites. The answer is exact.

By default other letters may interrupt a site. To design DNA or RNA in which a scanner such as FIMO
finds both sites, choose *Keep each site unbroken*, and a p-value or a relative score.

**Input**

Motifs from MEME, STREME or DREME (text or XML), JASPAR, TRANSFAC, HOMER, HOCOMOCO, CIS-BP or
UniPROBE, or plain matrices of counts, probabilities or log-odds. The format is detected::

    >M2 E-box
    A [  0 20  1  3  0  0 ]
    C [ 20  0  3  9  0  0 ]
    G [  0  0 14  2  0 20 ]
    T [  0  0  2  6 20  0 ]

One dataset gives every pair of its motifs: 2,000 motifs make two million pairs. Two datasets give
each motif of the first with each of the second. A motif with no id is named after its dataset.
*A list of the motifs* shows the ids and names, and how each motif was read.

**Choosing a threshold**

A looser threshold allows weaker sites and so shorter sequences. *The trade-off between length and
strength* lists each length that can be reached, with the least z that reaches it. Give that z as
*An absolute probability* to get that length.

**Output**

*Sequences* has a FASTA record, named ID1__ID2, for each pair that has an answer. If a motif cannot
reach the threshold, its pairs have none, and the dataset's information says what it can reach.

*Table* has a row for every pair:

====================== =========================================================================
status                 ok; infeasible (no answer); or limit (out of memory, which fails the job)
length, sequence       The answer
log2p1, log2p2         Each site's probability, as a logarithm to base 2
site1, site2           Each site as its motif reads it
positions1, positions2 Where each site's letters are in the sequence, from 1
strand2                The strand of the second site
====================== =========================================================================

With a relative score or a p-value, it also gives each site's score, relative score and p-value.

*Picture* shows each answer between the logos of its motifs or, for the trade-off, length against z.
    ]]></help>
    <expand macro="citations"/>
</tool>
