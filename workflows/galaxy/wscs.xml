<tool id="wscs" name="wscs" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>shortest sequence with a site of each of two motifs</description>
    <macros>
        <import>macros.xml</import>
    </macros>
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
    #if $task.want_picture
        --svg '$picture'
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
            <param argument="--pseudocount" type="float" min="0" optional="true" label="Pseudocount, in all per position" help="If empty: 0.8 for a relative score, 0.1 for a p-value, and otherwise 0, so that a letter never seen stays impossible."/>
        </section>
        <section name="reading" title="If the motifs are misread or refused as ambiguous">
            <param name="value_kind" argument="--values" type="select" optional="true" label="The numbers are">
                <option value="counts">Counts</option>
                <option value="probabilities">Probabilities</option>
                <option value="log-odds">Log-odds scores</option>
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
            <filter>task['command'] != 'list' and task['want_picture']</filter>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="2">
            <param name="motifs" value="motifs.jaspar" ftype="txt"/>
            <output name="sequences"><assert_contents><has_text text="M1__M2"/></assert_contents></output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**
    ]]></help>
    <expand macro="citations"/>
</tool>
