<macros>
    <token name="@TOOL_VERSION@">0.1.0</token>
    <token name="@VERSION_SUFFIX@">0</token>
    <token name="@PROFILE@">24.2</token>
    <token name="@MOTIF_FORMATS@">txt,memexml,xml</token>
    <!-- Motifs with no id, and error messages, are named after the file, so each dataset is linked
         under a safe form of its name in the history. -->
    <token name="@LINK_NAME@"><![CDATA[
#import re
#def link_name($dataset)
    #return re.sub(r'^[.]|^\Z|[^A-Za-z0-9._-]', '_', str($dataset.element_identifier))[:100]
#end def
    ]]></token>
    <xml name="requirements">
        <requirements>
            <requirement type="package" version="@TOOL_VERSION@">wscs</requirement>
        </requirements>
    </xml>
    <xml name="contiguous">
        <param argument="--contiguous" type="boolean" truevalue="--contiguous" falsevalue="" checked="false" label="Keep each site unbroken" help="Needed for a real binding site. Otherwise other letters may interrupt a site, which can give a shorter sequence."/>
    </xml>
    <xml name="pair_options">
        <param argument="--strand" type="select" label="Strand of the second motif">
            <option value="forward" selected="true">Forward only</option>
            <option value="both">Either strand (DNA and RNA)</option>
        </param>
        <param argument="--id" type="text" optional="true" label="Use only these motifs" help="Ids or names with commas between, such as GATA1,TAL1::TCF3.">
            <expand macro="quoted_text"/>
        </param>
        <param argument="--pairs" type="data" format="txt" optional="true" label="Or solve only these pairs" help="Two ids or names a line."/>
        <yield/>
        <param argument="--svg-max" type="integer" min="0" max="100" value="0" label="Draw a picture of this many answers" help="The first ones are drawn. 0 gives no picture."/>
    </xml>
    <xml name="want_table">
        <param name="want_table" argument="--tsv" type="boolean" checked="true" label="Write a table of the sites and their positions"/>
    </xml>
    <xml name="z" token_value="">
        <param argument="-z" type="float" min="1" value="@VALUE@" label="Each site has a probability of at least one in" help="Wide or weak motifs need a large number."/>
    </xml>
    <xml name="threshold">
        <conditional name="threshold">
            <param name="kind" type="select" label="What counts as a site">
                <option value="fold" selected="true">Nearly as probable as the motif's best site</option>
                <option value="rel_score">A relative score, as in JASPAR</option>
                <option value="pvalue">A p-value, as in FIMO</option>
                <option value="z">An absolute probability</option>
            </param>
            <when value="fold">
                <param argument="--fold" type="float" min="1" value="10" label="A site may be this many times less probable than the best" help="1 allows only the best sites. Every pair has an answer."/>
            </when>
            <when value="rel_score">
                <param argument="--rel-score" type="float" min="0" max="1" value="0.8" label="Lowest relative score" help="0 is the motif's worst site and 1 its best."/>
            </when>
            <when value="pvalue">
                <param argument="--pvalue" type="float" value="0.0001" label="Highest p-value" help="A motif of fewer than 7 bases cannot reach 0.0001.">
                    <validator type="in_range" min="0" max="1" exclude_min="true" message="A p-value is above 0 and at most 1"/>
                </param>
            </when>
            <when value="z">
                <expand macro="z" value="1000"/>
            </when>
        </conditional>
    </xml>
    <!-- For text that the command puts between single quotes. -->
    <xml name="quoted_text">
        <sanitizer invalid_char="">
            <valid initial="string.printable">
                <remove value="'"/>
            </valid>
            <mapping initial="none">
                <add source="'" target="'&quot;'&quot;'"/>
            </mapping>
        </sanitizer>
        <validator type="regex" message="Use only unaccented letters, digits, spaces and punctuation">[ -~]*\Z</validator>
    </xml>
    <xml name="test_motifs">
        <param name="motifs" value="motifs.jaspar" ftype="txt"/>
    </xml>
    <xml name="citations">
        <citations>
            <citation type="bibtex">
@inproceedings{charalampopoulos2019wscs,
    author = {Charalampopoulos, Panagiotis and Kociumaka, Tomasz and Pissis, Solon P. and Radoszewski, Jakub and Rytter, Wojciech and Straszyński, Juliusz and Waleń, Tomasz and Zuba, Wiktor},
    title = {Weighted Shortest Common Supersequence Problem Revisited},
    booktitle = {String Processing and Information Retrieval (SPIRE)},
    year = {2019},
    url = {https://arxiv.org/abs/1909.11433}
}
            </citation>
        </citations>
    </xml>
</macros>
