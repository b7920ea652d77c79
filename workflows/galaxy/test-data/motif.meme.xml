<?xml version="1.0" encoding="UTF-8"?>
<MEME version="5.5.0">
<training_set>
<alphabet name="DNA" like="dna">
<letter id="A" symbol="A" complement="T"/>
<letter id="C" symbol="C" complement="G"/>
<letter id="G" symbol="G" complement="C"/>
<letter id="T" symbol="T" complement="A"/>
</alphabet>
</training_set>
<motifs>
<motif id="motif_1" name="CTTA" alt="MEME-1" width="4" sites="10">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0</value><value letter_id="C">1</value><value letter_id="G">0</value><value letter_id="T">0</value></alphabet_array>
<alphabet_array><value letter_id="A">0</value><value letter_id="C">0.1</value><value letter_id="G">0</value><value letter_id="T">0.9</value></alphabet_array>
<alphabet_array><value letter_id="A">0</value><value letter_id="C">0</value><value letter_id="G">0</value><value letter_id="T">1</value></alphabet_array>
<alphabet_array><value letter_id="A">1</value><value letter_id="C">0</value><value letter_id="G">0</value><value letter_id="T">0</value></alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
</motifs>
</MEME>
