<?xml version="1.0" encoding="UTF-8"?>
<!-- From JASPAR 2024 CORE, by the JASPAR consortium, under CC BY 4.0. -->
<MEME version="5.0.0">
<training_set>
<alphabet name="DNA" like="dna">
<letter id="A" symbol="A" complement="T" />
<letter id="C" symbol="C" complement="G" />
<letter id="G" symbol="G" complement="C" />
<letter id="T" symbol="T" complement="A" />
</alphabet>
</training_set>
<motifs>
<motif id="motif_1" name="MA0035.5" alt="GATA1" width="7" sites="71828">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.055034248482</value><value letter_id="C">0.869006515565</value><value letter_id="G">0.037756863619</value><value letter_id="T">0.038202372334</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.018293701621</value><value letter_id="C">0.008283677674</value><value letter_id="G">0.009077240074</value><value letter_id="T">0.964345380632</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.691819346216</value><value letter_id="C">0.009884724620</value><value letter_id="G">0.011917358133</value><value letter_id="T">0.286378571031</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.940441053628</value><value letter_id="C">0.017987414379</value><value letter_id="G">0.013755081584</value><value letter_id="T">0.027816450409</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.030712257059</value><value letter_id="C">0.017235618422</value><value letter_id="G">0.008603887064</value><value letter_id="T">0.943448237456</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.035738152253</value><value letter_id="C">0.917984629949</value><value letter_id="G">0.020479478755</value><value letter_id="T">0.025797739043</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.102982123963</value><value letter_id="C">0.042114495740</value><value letter_id="G">0.010650442724</value><value letter_id="T">0.844252937573</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_2" name="MA0091.2" alt="TAL1::TCF3" width="10" sites="44">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.886363636364</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.068181818182</value><value letter_id="T">0.045454545455</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.454545454545</value><value letter_id="C">0.545454545455</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.977272727273</value><value letter_id="G">0.022727272727</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">1.000000000000</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.022727272727</value><value letter_id="G">0.250000000000</value><value letter_id="T">0.727272727273</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.272727272727</value><value letter_id="C">0.727272727273</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.000000000000</value><value letter_id="T">1.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.977272727273</value><value letter_id="T">0.022727272727</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.068181818182</value><value letter_id="G">0.454545454545</value><value letter_id="T">0.477272727273</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.090909090909</value><value letter_id="C">0.090909090909</value><value letter_id="G">0.045454545455</value><value letter_id="T">0.772727272727</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_3" name="MA0143.5" alt="SOX2" width="7" sites="85754">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.973890430767</value><value letter_id="C">0.005084310936</value><value letter_id="G">0.004874408191</value><value letter_id="T">0.016150850106</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.015241271544</value><value letter_id="C">0.913729971780</value><value letter_id="G">0.014494950673</value><value letter_id="T">0.056533806003</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.951407514518</value><value letter_id="C">0.014051822656</value><value letter_id="G">0.006413694988</value><value letter_id="T">0.028126967838</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.942521631644</value><value letter_id="C">0.020313921217</value><value letter_id="G">0.023345849756</value><value letter_id="T">0.013818597383</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.056148984304</value><value letter_id="C">0.008536044966</value><value letter_id="G">0.010844975162</value><value letter_id="T">0.924469995569</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.115749702638</value><value letter_id="C">0.009329010892</value><value letter_id="G">0.855610233925</value><value letter_id="T">0.019311052546</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.172260186114</value><value letter_id="C">0.073046155281</value><value letter_id="G">0.634535998321</value><value letter_id="T">0.120157660284</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_4" name="MA1115.2" alt="POU5F1" width="7" sites="13114">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.967896904072</value><value letter_id="C">0.009303034925</value><value letter_id="G">0.017462254080</value><value letter_id="T">0.005337806924</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.006329113924</value><value letter_id="C">0.009913070002</value><value letter_id="G">0.005109043770</value><value letter_id="T">0.978648772304</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.054674393778</value><value letter_id="C">0.014640841848</value><value letter_id="G">0.882339484520</value><value letter_id="T">0.048345279854</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.040643587006</value><value letter_id="C">0.786182705506</value><value letter_id="G">0.041787402776</value><value letter_id="T">0.131386304713</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.896446545676</value><value letter_id="C">0.010065578771</value><value letter_id="G">0.008998017386</value><value letter_id="T">0.084489858167</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.805246301662</value><value letter_id="C">0.052615525393</value><value letter_id="G">0.078236998627</value><value letter_id="T">0.063901174318</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.936403843221</value><value letter_id="C">0.020588683849</value><value letter_id="G">0.019597376849</value><value letter_id="T">0.023410096081</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_5" name="MA0139.2" alt="CTCF" width="15" sites="913">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.307776560789</value><value letter_id="C">0.053669222344</value><value letter_id="G">0.491785323111</value><value letter_id="T">0.146768893757</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.061336254107</value><value letter_id="C">0.876232201533</value><value letter_id="G">0.023001095290</value><value letter_id="T">0.039430449069</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.008762322015</value><value letter_id="C">0.989047097481</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.002190580504</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.814895947426</value><value letter_id="C">0.014238773275</value><value letter_id="G">0.071193866375</value><value letter_id="T">0.099671412924</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.043811610077</value><value letter_id="C">0.578313253012</value><value letter_id="G">0.365826944140</value><value letter_id="T">0.012048192771</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.117324561404</value><value letter_id="C">0.474780701754</value><value letter_id="G">0.052631578947</value><value letter_id="T">0.355263157895</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.933114035088</value><value letter_id="C">0.012061403509</value><value letter_id="G">0.035087719298</value><value letter_id="T">0.019736842105</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.005488474204</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.991218441273</value><value letter_id="T">0.003293084523</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.365532381998</value><value letter_id="C">0.003293084523</value><value letter_id="G">0.621295279912</value><value letter_id="T">0.009879253568</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.059275521405</value><value letter_id="C">0.013172338090</value><value letter_id="G">0.553238199780</value><value letter_id="T">0.374313940724</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.013186813187</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.978021978022</value><value letter_id="T">0.008791208791</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.061538461538</value><value letter_id="C">0.008791208791</value><value letter_id="G">0.851648351648</value><value letter_id="T">0.078021978022</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.114411441144</value><value letter_id="C">0.806380638064</value><value letter_id="G">0.005500550055</value><value letter_id="T">0.073707370737</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.409240924092</value><value letter_id="C">0.014301430143</value><value letter_id="G">0.557755775578</value><value letter_id="T">0.018701870187</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.090308370044</value><value letter_id="C">0.530837004405</value><value letter_id="G">0.338105726872</value><value letter_id="T">0.040748898678</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_6" name="MA0140.3" alt="GATA1::TAL1" width="17" sites="4955">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.041574167508</value><value letter_id="C">0.162865792129</value><value letter_id="G">0.032088799193</value><value letter_id="T">0.763471241171</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.064177598385</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.935822401615</value>
</alphabet_array>
<alphabet_array><value letter_id="A">1.000000000000</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.000000000000</value><value letter_id="T">1.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">1.000000000000</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.413521695257</value><value letter_id="C">0.012714429869</value><value letter_id="G">0.011099899092</value><value letter_id="T">0.562663975782</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.132795156408</value><value letter_id="C">0.268617558022</value><value letter_id="G">0.446821392533</value><value letter_id="T">0.151765893037</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.194349142281</value><value letter_id="C">0.245005045409</value><value letter_id="G">0.251059535822</value><value letter_id="T">0.309586276488</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.240363269425</value><value letter_id="C">0.227447023209</value><value letter_id="G">0.306760847629</value><value letter_id="T">0.225428859738</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.358829465187</value><value letter_id="C">0.228052472250</value><value letter_id="G">0.199798183653</value><value letter_id="T">0.213319878910</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.209485368315</value><value letter_id="C">0.249646821393</value><value letter_id="G">0.345509586276</value><value letter_id="T">0.195358224016</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.272855701312</value><value letter_id="C">0.230474268416</value><value letter_id="G">0.295862764884</value><value letter_id="T">0.200807265388</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.380423814329</value><value letter_id="C">0.208476286579</value><value letter_id="G">0.165489404642</value><value letter_id="T">0.245610494450</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.278708375378</value><value letter_id="C">0.249646821393</value><value letter_id="G">0.380221997982</value><value letter_id="T">0.091422805247</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.022199798184</value><value letter_id="C">0.973158425832</value><value letter_id="G">0.004641775984</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.940262361251</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.059737638749</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.032290615540</value><value letter_id="C">0.179616548940</value><value letter_id="G">0.715237134208</value><value letter_id="T">0.072855701312</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_7" name="MA0142.1" alt="Pou5f1::Sox2" width="15" sites="1369">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.046187683284</value><value letter_id="C">0.620234604106</value><value letter_id="G">0.048387096774</value><value letter_id="T">0.285190615836</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.423865300146</value><value letter_id="C">0.042459736457</value><value letter_id="G">0.020497803807</value><value letter_id="T">0.513177159590</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.008046817849</value><value letter_id="C">0.036576444770</value><value letter_id="G">0.026335040234</value><value letter_id="T">0.929041697147</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.034331628926</value><value letter_id="C">0.008765522279</value><value letter_id="G">0.057706355004</value><value letter_id="T">0.899196493791</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.086194302411</value><value letter_id="C">0.265157048941</value><value letter_id="G">0.602629656684</value><value letter_id="T">0.046018991965</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.303140978817</value><value letter_id="C">0.013148283419</value><value letter_id="G">0.021183345508</value><value letter_id="T">0.662527392257</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.150474799123</value><value letter_id="C">0.266617969321</value><value letter_id="G">0.135865595325</value><value letter_id="T">0.447041636231</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.902118334551</value><value letter_id="C">0.021913805698</value><value letter_id="G">0.017531044558</value><value letter_id="T">0.058436815194</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.012417823229</value><value letter_id="C">0.003652300950</value><value letter_id="G">0.010956902849</value><value letter_id="T">0.972972972973</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.007304601899</value><value letter_id="C">0.011687363039</value><value letter_id="G">0.905040175310</value><value letter_id="T">0.075967859752</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.010233918129</value><value letter_id="C">0.752192982456</value><value letter_id="G">0.094298245614</value><value letter_id="T">0.143274853801</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.769230769231</value><value letter_id="C">0.011721611722</value><value letter_id="G">0.021978021978</value><value letter_id="T">0.197069597070</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.651248164464</value><value letter_id="C">0.049926578561</value><value letter_id="G">0.231277533040</value><value letter_id="T">0.067547723935</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.881704628949</value><value letter_id="C">0.024246877296</value><value letter_id="G">0.055106539309</value><value letter_id="T">0.038941954445</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.145481263777</value><value letter_id="C">0.087435709037</value><value letter_id="G">0.152094048494</value><value letter_id="T">0.614988978692</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_8" name="MA0039.5" alt="KLF4" width="8" sites="55817">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.044162172815</value><value letter_id="C">0.881613128617</value><value letter_id="G">0.028360535321</value><value letter_id="T">0.045864163248</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.037712524858</value><value letter_id="C">0.857534442912</value><value letter_id="G">0.021749646165</value><value letter_id="T">0.083003386065</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.125786050845</value><value letter_id="C">0.813461848541</value><value letter_id="G">0.025476109429</value><value letter_id="T">0.035275991185</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.021015102926</value><value letter_id="C">0.947292043643</value><value letter_id="G">0.014207141194</value><value letter_id="T">0.017485712238</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.816991239228</value><value letter_id="C">0.002884425892</value><value letter_id="G">0.118207714496</value><value letter_id="T">0.061916620384</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.015264166831</value><value letter_id="C">0.938172958059</value><value letter_id="G">0.026336062490</value><value letter_id="T">0.020226812620</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.028969668739</value><value letter_id="C">0.915706684343</value><value letter_id="G">0.033502337997</value><value letter_id="T">0.021821308920</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.021534657900</value><value letter_id="C">0.914506333196</value><value letter_id="G">0.018005267212</value><value letter_id="T">0.045953741692</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_9" name="MA0147.4" alt="MYC" width="8" sites="4942">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.088628085795</value><value letter_id="C">0.757992715500</value><value letter_id="G">0.095507891542</value><value letter_id="T">0.057871307163</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.008903278025</value><value letter_id="C">0.979360582760</value><value letter_id="G">0.006272764063</value><value letter_id="T">0.005463375152</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.930797248078</value><value letter_id="C">0.011938486443</value><value letter_id="G">0.034399028733</value><value letter_id="T">0.022865236746</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.010926750304</value><value letter_id="C">0.915621205989</value><value letter_id="G">0.014164305949</value><value letter_id="T">0.059287737758</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.034196681505</value><value letter_id="C">0.031768514771</value><value letter_id="G">0.926345609065</value><value letter_id="T">0.007689194658</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.011938486443</value><value letter_id="C">0.032780250911</value><value letter_id="G">0.012747875354</value><value letter_id="T">0.942533387293</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.004653986240</value><value letter_id="C">0.011331444759</value><value letter_id="G">0.974706596520</value><value letter_id="T">0.009307972481</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.084783488466</value><value letter_id="C">0.566774585188</value><value letter_id="G">0.242411978956</value><value letter_id="T">0.106029947390</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_10" name="MA0058.4" alt="MAX" width="6" sites="7263">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.005639913232</value><value letter_id="C">0.994360086768</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.982145407799</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.012426796172</value><value letter_id="T">0.005427796029</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.966816647919</value><value letter_id="G">0.000984251969</value><value letter_id="T">0.032199100112</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.045298086190</value><value letter_id="C">0.005369681950</value><value letter_id="G">0.946716232962</value><value letter_id="T">0.002615998899</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.009685569905</value><value letter_id="C">0.022318921954</value><value letter_id="G">0.002807411567</value><value letter_id="T">0.965188096575</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.003891050584</value><value letter_id="G">0.990920881971</value><value letter_id="T">0.005188067445</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_11" name="MA0059.2" alt="MAX::MYC" width="10" sites="21">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.714285714286</value><value letter_id="C">0.047619047619</value><value letter_id="G">0.190476190476</value><value letter_id="T">0.047619047619</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.095238095238</value><value letter_id="C">0.428571428571</value><value letter_id="G">0.428571428571</value><value letter_id="T">0.047619047619</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.047619047619</value><value letter_id="C">0.952380952381</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">1.000000000000</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.952380952381</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.047619047619</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.047619047619</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.952380952381</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.047619047619</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.952380952381</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.000000000000</value><value letter_id="G">1.000000000000</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.047619047619</value><value letter_id="C">0.047619047619</value><value letter_id="G">0.857142857143</value><value letter_id="T">0.047619047619</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.142857142857</value><value letter_id="C">0.238095238095</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.619047619048</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_12" name="MA0106.3" alt="TP53" width="18" sites="23732">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.433264415346</value><value letter_id="C">0.059556627613</value><value letter_id="G">0.376923960487</value><value letter_id="T">0.130254996554</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.761994491955</value><value letter_id="C">0.008407015509</value><value letter_id="G">0.176329902884</value><value letter_id="T">0.053268589651</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.002186164011</value><value letter_id="C">0.956519626895</value><value letter_id="G">0.000631558492</value><value letter_id="T">0.040662650602</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.882013750277</value><value letter_id="C">0.015080949213</value><value letter_id="G">0.048273822725</value><value letter_id="T">0.054631477785</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.080988917306</value><value letter_id="C">0.017713365539</value><value letter_id="G">0.006488585772</value><value letter_id="T">0.894809131382</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000392099201</value><value letter_id="C">0.000098024800</value><value letter_id="G">0.999509875999</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.012530169979</value><value letter_id="C">0.616956811996</value><value letter_id="G">0.005597493966</value><value letter_id="T">0.364915524059</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.056923005609</value><value letter_id="C">0.801279376999</value><value letter_id="G">0.019329717703</value><value letter_id="T">0.122467899689</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.060438110319</value><value letter_id="C">0.626814462919</value><value letter_id="G">0.113539192399</value><value letter_id="T">0.199208234363</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.221360004598</value><value letter_id="C">0.084727251825</value><value letter_id="G">0.572167615106</value><value letter_id="T">0.121745128470</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.151019720209</value><value letter_id="C">0.031855722232</value><value letter_id="G">0.751980448340</value><value letter_id="T">0.065144109220</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.440121429899</value><value letter_id="C">0.001610804783</value><value letter_id="G">0.546496499597</value><value letter_id="T">0.011771265721</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.999741668819</value><value letter_id="G">0.000206664944</value><value letter_id="T">0.000051666236</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.892179195140</value><value letter_id="C">0.017256850970</value><value letter_id="G">0.010837302409</value><value letter_id="T">0.079726651481</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.091726980298</value><value letter_id="C">0.005930840370</value><value letter_id="G">0.004473260957</value><value letter_id="T">0.897868918376</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.015588501692</value><value letter_id="C">0.001573151547</value><value letter_id="G">0.979596701149</value><value letter_id="T">0.003241645612</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.039608868061</value><value letter_id="C">0.150414563807</value><value letter_id="G">0.005227108868</value><value letter_id="T">0.804749459265</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.071456310680</value><value letter_id="C">0.445776699029</value><value letter_id="G">0.040048543689</value><value letter_id="T">0.442718446602</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_13" name="MA0079.5" alt="SP1" width="9" sites="1000">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.001054849895</value><value letter_id="C">0.001054849895</value><value letter_id="G">0.950421904958</value><value letter_id="T">0.047468395253</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.001054850475</value><value letter_id="C">0.001054850475</value><value letter_id="G">0.996835448576</value><value letter_id="T">0.001054850475</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.001054850475</value><value letter_id="C">0.001054850475</value><value letter_id="G">0.996835448576</value><value letter_id="T">0.001054850475</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.001054850475</value><value letter_id="C">0.001054850475</value><value letter_id="G">0.996835448576</value><value letter_id="T">0.001054850475</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.266877813186</value><value letter_id="C">0.731012488291</value><value letter_id="G">0.001054849262</value><value letter_id="T">0.001054849262</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.001054850475</value><value letter_id="C">0.001054850475</value><value letter_id="G">0.996835448576</value><value letter_id="T">0.001054850475</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.001054850316</value><value letter_id="C">0.085443025633</value><value letter_id="G">0.912447273734</value><value letter_id="T">0.001054850316</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.254219025422</value><value letter_id="C">0.051687805169</value><value letter_id="G">0.659283065928</value><value letter_id="T">0.034810103481</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.161392048418</value><value letter_id="C">0.001054850316</value><value letter_id="G">0.836498250949</value><value letter_id="T">0.001054850316</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_14" name="MA0105.4" alt="NFKB1" width="13" sites="19717">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.688386886315</value><value letter_id="C">0.164165715218</value><value letter_id="G">0.080737236992</value><value letter_id="T">0.066710161474</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000472168302</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.999265515975</value><value letter_id="T">0.000262315723</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.000156396622</value><value letter_id="G">0.999739338964</value><value letter_id="T">0.000104264415</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000205243984</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.983477859305</value><value letter_id="T">0.016316896711</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.011614342953</value><value letter_id="C">0.000152152964</value><value letter_id="G">0.986864127403</value><value letter_id="T">0.001369376680</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.929533839244</value><value letter_id="C">0.004800991172</value><value letter_id="G">0.063574415363</value><value letter_id="T">0.002090754220</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.507574110314</value><value letter_id="C">0.001304631442</value><value letter_id="G">0.002319344785</value><value letter_id="T">0.488801913459</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.001390556855</value><value letter_id="C">0.082864547121</value><value letter_id="G">0.007332027053</value><value letter_id="T">0.908412868972</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.001748071979</value><value letter_id="C">0.984473007712</value><value letter_id="G">0.000411311054</value><value letter_id="T">0.013367609254</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.049516787885</value><value letter_id="C">0.950084686659</value><value letter_id="G">0.000099631364</value><value letter_id="T">0.000298894092</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000416753490</value><value letter_id="C">0.999270681392</value><value letter_id="G">0.000104188373</value><value letter_id="T">0.000208376745</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000621246635</value><value letter_id="C">0.998343342307</value><value letter_id="G">0.000207082212</value><value letter_id="T">0.000828328847</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.080678988072</value><value letter_id="C">0.084742430201</value><value letter_id="G">0.219425874951</value><value letter_id="T">0.615152706777</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_15" name="MA0107.1" alt="RELA" width="10" sites="18">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.222222222222</value><value letter_id="G">0.611111111111</value><value letter_id="T">0.166666666667</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.944444444444</value><value letter_id="T">0.055555555556</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.000000000000</value><value letter_id="G">1.000000000000</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.611111111111</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.388888888889</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.555555555556</value><value letter_id="C">0.166666666667</value><value letter_id="G">0.222222222222</value><value letter_id="T">0.055555555556</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.111111111111</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.888888888889</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.000000000000</value><value letter_id="T">1.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.111111111111</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.888888888889</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">1.000000000000</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">1.000000000000</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_16" name="MA0137.4" alt="STAT1" width="9" sites="3629">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.014329016258</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.985670983742</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.001653348030</value><value letter_id="G">0.030311380546</value><value letter_id="T">0.968035271425</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.099476439791</value><value letter_id="C">0.898870212180</value><value letter_id="G">0.001653348030</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.030035822541</value><value letter_id="C">0.553596031965</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.416368145495</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.479195370626</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.451088454120</value><value letter_id="T">0.069716175255</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.044915954808</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.955084045192</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.007991182144</value><value letter_id="C">0.001928906035</value><value letter_id="G">0.944061724993</value><value letter_id="T">0.046018186828</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.997519977955</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.002480022045</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.998622209975</value><value letter_id="C">0.001377790025</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_17" name="MA0144.3" alt="STAT3" width="9" sites="21620">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.032747456059</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.967252543941</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.011563367253</value><value letter_id="C">0.016003700278</value><value letter_id="G">0.270582793710</value><value letter_id="T">0.701850138760</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.046530989824</value><value letter_id="C">0.905874190564</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.047594819611</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.038852913969</value><value letter_id="C">0.359851988899</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.601295097132</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.170767807586</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.529879740981</value><value letter_id="T">0.299352451434</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.072802960222</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.927197039778</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.117113783534</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.864292321924</value><value letter_id="T">0.018593894542</value>
</alphabet_array>
<alphabet_array><value letter_id="A">1.000000000000</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">1.000000000000</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_18" name="MA0099.4" alt="FOS::JUN" width="9" sites="1000">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.592000000000</value><value letter_id="C">0.111000000000</value><value letter_id="G">0.257000000000</value><value letter_id="T">0.040000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.003000000000</value><value letter_id="C">0.005000000000</value><value letter_id="G">0.002000000000</value><value letter_id="T">0.990000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.007000000000</value><value letter_id="C">0.001000000000</value><value letter_id="G">0.824000000000</value><value letter_id="T">0.168000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.820000000000</value><value letter_id="C">0.131000000000</value><value letter_id="G">0.004000000000</value><value letter_id="T">0.045000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.078000000000</value><value letter_id="C">0.180000000000</value><value letter_id="G">0.688000000000</value><value letter_id="T">0.054000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.005000000000</value><value letter_id="C">0.002000000000</value><value letter_id="G">0.002000000000</value><value letter_id="T">0.991000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.030000000000</value><value letter_id="C">0.963000000000</value><value letter_id="G">0.003000000000</value><value letter_id="T">0.004000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.992000000000</value><value letter_id="C">0.002000000000</value><value letter_id="G">0.002000000000</value><value letter_id="T">0.004000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.024000000000</value><value letter_id="C">0.313000000000</value><value letter_id="G">0.095000000000</value><value letter_id="T">0.568000000000</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_19" name="MA0018.5" alt="CREB1" width="8" sites="79544">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.024024439304</value><value letter_id="C">0.012194508700</value><value letter_id="G">0.013941969225</value><value letter_id="T">0.949839082772</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.021723825807</value><value letter_id="C">0.028889671125</value><value letter_id="G">0.912136679071</value><value letter_id="T">0.037249823997</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.924079754601</value><value letter_id="C">0.021975258976</value><value letter_id="G">0.025294176808</value><value letter_id="T">0.028650809615</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.027481645379</value><value letter_id="C">0.177813537162</value><value letter_id="G">0.079691742935</value><value letter_id="T">0.715013074525</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.017814040028</value><value letter_id="C">0.023823292769</value><value letter_id="G">0.935343960575</value><value letter_id="T">0.023018706628</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.111749471990</value><value letter_id="C">0.015475711556</value><value letter_id="G">0.015173991753</value><value letter_id="T">0.857600824701</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.044415669315</value><value letter_id="C">0.904933118777</value><value letter_id="G">0.027368500453</value><value letter_id="T">0.023282711455</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.953170572262</value><value letter_id="C">0.012797948305</value><value letter_id="G">0.015362566630</value><value letter_id="T">0.018668912803</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_20" name="MA0102.5" alt="CEBPA" width="10" sites="79003">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.688252344848</value><value letter_id="C">0.092199030417</value><value letter_id="G">0.161664746908</value><value letter_id="T">0.057883877827</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.010999582294</value><value letter_id="C">0.010455299166</value><value letter_id="G">0.009138893460</value><value letter_id="T">0.969406225080</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.012683062669</value><value letter_id="C">0.003569484703</value><value letter_id="G">0.029935572067</value><value letter_id="T">0.953811880561</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.117109476855</value><value letter_id="C">0.011847651355</value><value letter_id="G">0.732719010670</value><value letter_id="T">0.138323861119</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.014531093756</value><value letter_id="C">0.950900598711</value><value letter_id="G">0.008581952584</value><value letter_id="T">0.025986354949</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.789957343392</value><value letter_id="C">0.044745136261</value><value letter_id="G">0.085452451173</value><value letter_id="T">0.079845069175</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.077148969026</value><value letter_id="C">0.778932445603</value><value letter_id="G">0.020037213777</value><value letter_id="T">0.123881371593</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.910294545777</value><value letter_id="C">0.071579560270</value><value letter_id="G">0.004303634039</value><value letter_id="T">0.013822259914</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.951571459312</value><value letter_id="C">0.013088110578</value><value letter_id="G">0.017480348848</value><value letter_id="T">0.017860081263</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.057035808767</value><value letter_id="C">0.204966899991</value><value letter_id="G">0.092553447337</value><value letter_id="T">0.645443843905</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_21" name="MA0148.5" alt="FOXA1" width="8" sites="322803">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.072136876051</value><value letter_id="C">0.018385826650</value><value letter_id="G">0.872395857535</value><value letter_id="T">0.037081439764</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.034265480804</value><value letter_id="C">0.043159450191</value><value letter_id="G">0.018872191398</value><value letter_id="T">0.903702877606</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.922169248737</value><value letter_id="C">0.045377521275</value><value letter_id="G">0.016242104317</value><value letter_id="T">0.016211125671</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.913560282897</value><value letter_id="C">0.041542364848</value><value letter_id="G">0.011691341159</value><value letter_id="T">0.033206011097</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.969340433639</value><value letter_id="C">0.007595964102</value><value letter_id="G">0.011313401672</value><value letter_id="T">0.011750200587</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.022911806892</value><value letter_id="C">0.845540468955</value><value letter_id="G">0.014885239604</value><value letter_id="T">0.116662484549</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.956942779342</value><value letter_id="C">0.011381554694</value><value letter_id="G">0.009993711335</value><value letter_id="T">0.021681954629</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.131036576488</value><value letter_id="C">0.071368605620</value><value letter_id="G">0.084519041025</value><value letter_id="T">0.713075776867</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_22" name="MA0114.5" alt="HNF4A" width="9" sites="46504">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.031567177017</value><value letter_id="C">0.891170651987</value><value letter_id="G">0.026599862377</value><value letter_id="T">0.050662308619</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.931554274901</value><value letter_id="C">0.027029932909</value><value letter_id="G">0.022815241700</value><value letter_id="T">0.018600550490</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.864807328402</value><value letter_id="C">0.029459831412</value><value letter_id="G">0.077735248581</value><value letter_id="T">0.027997591605</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.930328573886</value><value letter_id="C">0.011697918459</value><value letter_id="G">0.040792189919</value><value letter_id="T">0.017181317736</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.015396525030</value><value letter_id="C">0.019697230346</value><value letter_id="G">0.936005504903</value><value letter_id="T">0.028900739721</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.019933769138</value><value letter_id="C">0.014944950972</value><value letter_id="G">0.046963702047</value><value letter_id="T">0.918157577843</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.059564768622</value><value letter_id="C">0.812919318768</value><value letter_id="G">0.039265439532</value><value letter_id="T">0.088250473078</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.029309306726</value><value letter_id="C">0.910480818854</value><value letter_id="G">0.013826767590</value><value letter_id="T">0.046383106830</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.788190263203</value><value letter_id="C">0.059822810941</value><value letter_id="G">0.063134354034</value><value letter_id="T">0.088852571822</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_23" name="MA0112.4" alt="ESR1" width="15" sites="755">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.654723127036</value><value letter_id="C">0.009771986971</value><value letter_id="G">0.335504885993</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.948249619482</value><value letter_id="T">0.051750380518</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.003125000000</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.996875000000</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.005434782609</value><value letter_id="T">0.994565217391</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.002197802198</value><value letter_id="C">0.993406593407</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.004395604396</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.940119760479</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.059880239521</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.206896551724</value><value letter_id="C">0.647509578544</value><value letter_id="G">0.101532567050</value><value letter_id="T">0.044061302682</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.168211920530</value><value letter_id="C">0.295364238411</value><value letter_id="G">0.450331125828</value><value letter_id="T">0.086092715232</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.379032258065</value><value letter_id="C">0.141935483871</value><value letter_id="G">0.458064516129</value><value letter_id="T">0.020967741935</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.043071161049</value><value letter_id="G">0.001872659176</value><value letter_id="T">0.955056179775</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.003154574132</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.996845425868</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.995943204868</value><value letter_id="C">0.002028397566</value><value letter_id="G">0.002028397566</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.995670995671</value><value letter_id="G">0.004329004329</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.031914893617</value><value letter_id="C">0.968085106383</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.219325153374</value><value letter_id="G">0.010736196319</value><value letter_id="T">0.769938650307</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_24" name="MA0113.4" alt="NR3C1" width="15" sites="27422">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.404139185809</value><value letter_id="C">0.004866954742</value><value letter_id="G">0.580759608824</value><value letter_id="T">0.010234250625</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.001458682809</value><value letter_id="C">0.000255269492</value><value letter_id="G">0.996900299030</value><value letter_id="T">0.001385748669</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.391188192528</value><value letter_id="C">0.026233959620</value><value letter_id="G">0.124994525468</value><value letter_id="T">0.457583322384</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.998519249753</value><value letter_id="C">0.000438740814</value><value letter_id="G">0.000493583416</value><value letter_id="T">0.000548426017</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.999428454787</value><value letter_id="G">0.000571545213</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.959027488546</value><value letter_id="C">0.000937109538</value><value letter_id="G">0.036339025406</value><value letter_id="T">0.003696376510</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.101508239839</value><value letter_id="C">0.393251962356</value><value letter_id="G">0.065055685694</value><value letter_id="T">0.440184112111</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.337036552956</value><value letter_id="C">0.159282011066</value><value letter_id="G">0.243497582015</value><value letter_id="T">0.260183853962</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.517361740707</value><value letter_id="C">0.043699002720</value><value letter_id="G">0.356346328196</value><value letter_id="T">0.082592928377</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.003313289974</value><value letter_id="C">0.023111220191</value><value letter_id="G">0.002045240725</value><value letter_id="T">0.971530249110</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.000404768914</value><value letter_id="G">0.999411245216</value><value letter_id="T">0.000183985870</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000326517285</value><value letter_id="C">0.000367331946</value><value letter_id="G">0.002040733031</value><value letter_id="T">0.997265417738</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.383933229004</value><value letter_id="C">0.136889236654</value><value letter_id="G">0.028169014085</value><value letter_id="T">0.451008520257</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.001348259520</value><value letter_id="C">0.996077790489</value><value letter_id="G">0.000204281745</value><value letter_id="T">0.002369668246</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.009394572025</value><value letter_id="C">0.588766661314</value><value letter_id="G">0.007547775815</value><value letter_id="T">0.394290990846</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_25" name="MA0138.3" alt="REST" width="20" sites="1606">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.036318096431</value><value letter_id="C">0.168440826550</value><value letter_id="G">0.091421415153</value><value letter_id="T">0.703819661866</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.047589229806</value><value letter_id="C">0.855353788353</value><value letter_id="G">0.031308703820</value><value letter_id="T">0.065748278021</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.906367041199</value><value letter_id="C">0.018726591760</value><value letter_id="G">0.058676654182</value><value letter_id="T">0.016229712859</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.021197007481</value><value letter_id="C">0.027431421446</value><value letter_id="G">0.945137157107</value><value letter_id="T">0.006234413965</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.076012461059</value><value letter_id="C">0.609345794393</value><value letter_id="G">0.201246105919</value><value letter_id="T">0.113395638629</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.980697384807</value><value letter_id="C">0.004358655044</value><value letter_id="G">0.007471980075</value><value letter_id="T">0.007471980075</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.001867995019</value><value letter_id="C">0.987546699875</value><value letter_id="G">0.007471980075</value><value letter_id="T">0.003113325031</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.021793275218</value><value letter_id="C">0.922166874222</value><value letter_id="G">0.012453300125</value><value letter_id="T">0.043586550436</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.568847352025</value><value letter_id="C">0.125233644860</value><value letter_id="G">0.100934579439</value><value letter_id="T">0.204984423676</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.136533665835</value><value letter_id="C">0.233790523691</value><value letter_id="G">0.077306733167</value><value letter_id="T">0.552369077307</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.024314214464</value><value letter_id="C">0.004364089776</value><value letter_id="G">0.966957605985</value><value letter_id="T">0.004364089776</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.012468827930</value><value letter_id="C">0.003117206983</value><value letter_id="G">0.983167082294</value><value letter_id="T">0.001246882793</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.877105427324</value><value letter_id="C">0.069868995633</value><value letter_id="G">0.021210230817</value><value letter_id="T">0.031815346226</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.008125000000</value><value letter_id="C">0.800000000000</value><value letter_id="G">0.145625000000</value><value letter_id="T">0.046250000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.983750000000</value><value letter_id="C">0.005625000000</value><value letter_id="G">0.004375000000</value><value letter_id="T">0.006250000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.026348808030</value><value letter_id="C">0.008155583438</value><value letter_id="G">0.959849435383</value><value letter_id="T">0.005646173149</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.128688010044</value><value letter_id="C">0.632140615191</value><value letter_id="G">0.114877589454</value><value letter_id="T">0.124293785311</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.229899497487</value><value letter_id="C">0.019472361809</value><value letter_id="G">0.432160804020</value><value letter_id="T">0.318467336683</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.133962264151</value><value letter_id="C">0.586792452830</value><value letter_id="G">0.200628930818</value><value letter_id="T">0.078616352201</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.112578616352</value><value letter_id="C">0.700628930818</value><value letter_id="G">0.023270440252</value><value letter_id="T">0.163522012579</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_26" name="MA0083.3" alt="SRF" width="16" sites="1913">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.138242894057</value><value letter_id="C">0.080749354005</value><value letter_id="G">0.051679586563</value><value letter_id="T">0.729328165375</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.043029259897</value><value letter_id="C">0.087205966724</value><value letter_id="G">0.656339644291</value><value letter_id="T">0.213425129088</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.404777275662</value><value letter_id="C">0.394448030988</value><value letter_id="G">0.092963202066</value><value letter_id="T">0.107811491285</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.991601343785</value><value letter_id="G">0.008398656215</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.001648351648</value><value letter_id="C">0.981868131868</value><value letter_id="G">0.006043956044</value><value letter_id="T">0.010439560440</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.925142392189</value><value letter_id="C">0.010577705452</value><value letter_id="G">0.014646053702</value><value letter_id="T">0.049633848657</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.033108522379</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.003678724709</value><value letter_id="T">0.963212752912</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.998283261803</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.001716738197</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000615763547</value><value letter_id="C">0.003078817734</value><value letter_id="G">0.004926108374</value><value letter_id="T">0.991379310345</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.986417657046</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.013582342954</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.287868852459</value><value letter_id="C">0.007868852459</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.704262295082</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.004181913225</value><value letter_id="C">0.004704652378</value><value letter_id="G">0.991113434396</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.004235044997</value><value letter_id="C">0.001058761249</value><value letter_id="G">0.991000529381</value><value letter_id="T">0.003705664373</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.152060359837</value><value letter_id="C">0.060940220546</value><value letter_id="G">0.388856645386</value><value letter_id="T">0.398142774231</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.213696892834</value><value letter_id="C">0.648700063412</value><value letter_id="G">0.091946734306</value><value letter_id="T">0.045656309448</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.690620272315</value><value letter_id="C">0.047655068079</value><value letter_id="G">0.074130105900</value><value letter_id="T">0.187594553707</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_27" name="MA0108.3" alt="TBP" width="7" sites="389">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.041131105398</value><value letter_id="C">0.118251928021</value><value letter_id="G">0.046272493573</value><value letter_id="T">0.794344473008</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.904884318766</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.005141388175</value><value letter_id="T">0.089974293059</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.007712082262</value><value letter_id="C">0.025706940874</value><value letter_id="G">0.005141388175</value><value letter_id="T">0.961439588689</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.910025706941</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.012853470437</value><value letter_id="T">0.077120822622</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.688946015424</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.311053984576</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.925449871465</value><value letter_id="C">0.007712082262</value><value letter_id="G">0.051413881748</value><value letter_id="T">0.015424164524</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.570694087404</value><value letter_id="C">0.005141388175</value><value letter_id="G">0.113110539846</value><value letter_id="T">0.311053984576</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_28" name="MA0024.3" alt="E2F1" width="12" sites="1025">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.248289345064</value><value letter_id="C">0.112414467253</value><value letter_id="G">0.086999022483</value><value letter_id="T">0.552297165200</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.235121951220</value><value letter_id="C">0.044878048780</value><value letter_id="G">0.097560975610</value><value letter_id="T">0.622439024390</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.204724409449</value><value letter_id="C">0.035433070866</value><value letter_id="G">0.142716535433</value><value letter_id="T">0.617125984252</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.053254437870</value><value letter_id="C">0.070019723866</value><value letter_id="G">0.875739644970</value><value letter_id="T">0.000986193294</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.032586558045</value><value letter_id="G">0.967413441955</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.996672212978</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.003327787022</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.000990099010</value><value letter_id="G">0.999009900990</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.003294892916</value><value letter_id="C">0.968698517298</value><value letter_id="G">0.028006589786</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.857355126300</value><value letter_id="G">0.068350668648</value><value letter_id="T">0.074294205052</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.628297362110</value><value letter_id="C">0.205035971223</value><value letter_id="G">0.023980815348</value><value letter_id="T">0.142685851319</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.614457831325</value><value letter_id="C">0.096385542169</value><value letter_id="G">0.069879518072</value><value letter_id="T">0.219277108434</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.558323895810</value><value letter_id="C">0.066817667044</value><value letter_id="G">0.126840317101</value><value letter_id="T">0.248018120045</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_29" name="MA0098.4" alt="ETS1" width="9" sites="3774">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.710916799152</value><value letter_id="C">0.055643879173</value><value letter_id="G">0.169581346052</value><value letter_id="T">0.063857975623</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.056568196103</value><value letter_id="C">0.843180389692</value><value letter_id="G">0.093337523570</value><value letter_id="T">0.006913890635</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.136436597111</value><value letter_id="C">0.861316211878</value><value letter_id="G">0.002247191011</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.007766272189</value><value letter_id="G">0.992233727811</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.995547309833</value><value letter_id="T">0.004452690167</value>
</alphabet_array>
<alphabet_array><value letter_id="A">1.000000000000</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.000000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.738711453744</value><value letter_id="C">0.002477973568</value><value letter_id="G">0.008535242291</value><value letter_id="T">0.250275330396</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.405893186004</value><value letter_id="C">0.007734806630</value><value letter_id="G">0.581952117864</value><value letter_id="T">0.004419889503</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.030742659758</value><value letter_id="C">0.245941278066</value><value letter_id="G">0.042832469775</value><value letter_id="T">0.680483592401</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_30" name="MA0080.7" alt="Spi1" width="13" sites="105198">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.632435977870</value><value letter_id="C">0.065238882868</value><value letter_id="G">0.216800699633</value><value letter_id="T">0.085524439628</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.782144147227</value><value letter_id="C">0.054734880891</value><value letter_id="G">0.100895454286</value><value letter_id="T">0.062225517595</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.774358828115</value><value letter_id="C">0.022148710052</value><value letter_id="G">0.097150135934</value><value letter_id="T">0.106342325900</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.082092815453</value><value letter_id="C">0.115981292420</value><value letter_id="G">0.760337649005</value><value letter_id="T">0.041588243122</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.855073290367</value><value letter_id="C">0.024658263465</value><value letter_id="G">0.091598699595</value><value letter_id="T">0.028669746573</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.038755489648</value><value letter_id="C">0.005228236278</value><value letter_id="G">0.944504648377</value><value letter_id="T">0.011511625696</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.019277933041</value><value letter_id="C">0.007899389722</value><value letter_id="G">0.963735051997</value><value letter_id="T">0.009087625240</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.969714253123</value><value letter_id="C">0.010408943136</value><value letter_id="G">0.010104754843</value><value letter_id="T">0.009772048898</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.946111142797</value><value letter_id="C">0.009106637008</value><value letter_id="G">0.017319720907</value><value letter_id="T">0.027462499287</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.072396813628</value><value letter_id="C">0.067178083234</value><value letter_id="G">0.847354512443</value><value letter_id="T">0.013070590696</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.161571512766</value><value letter_id="C">0.035323865473</value><value letter_id="G">0.048746173882</value><value letter_id="T">0.754358447879</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.094792676667</value><value letter_id="C">0.057748246164</value><value letter_id="G">0.792648149204</value><value letter_id="T">0.054810927964</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.220479476796</value><value letter_id="C">0.110049620715</value><value letter_id="G">0.548194832601</value><value letter_id="T">0.121276069887</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_31" name="MA0002.3" alt="Runx1" width="9" sites="2000">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.061500000000</value><value letter_id="C">0.536000000000</value><value letter_id="G">0.074500000000</value><value letter_id="T">0.328000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.028500000000</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.003500000000</value><value letter_id="T">0.968000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.037500000000</value><value letter_id="G">0.936000000000</value><value letter_id="T">0.026500000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.043500000000</value><value letter_id="C">0.063500000000</value><value letter_id="G">0.035000000000</value><value letter_id="T">0.858000000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.000000000000</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.993500000000</value><value letter_id="T">0.006500000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.008500000000</value><value letter_id="C">0.021000000000</value><value letter_id="G">0.924000000000</value><value letter_id="T">0.046500000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.005000000000</value><value letter_id="C">0.200000000000</value><value letter_id="G">0.125500000000</value><value letter_id="T">0.669500000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.065500000000</value><value letter_id="C">0.231500000000</value><value letter_id="G">0.040500000000</value><value letter_id="T">0.662500000000</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.250000000000</value><value letter_id="C">0.079000000000</value><value letter_id="G">0.144500000000</value><value letter_id="T">0.526500000000</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_32" name="MA0052.5" alt="MEF2A" width="10" sites="16162">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.122757084519</value><value letter_id="C">0.675597079569</value><value letter_id="G">0.062306645217</value><value letter_id="T">0.139339190694</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.038794703626</value><value letter_id="C">0.184011879718</value><value letter_id="G">0.014602153199</value><value letter_id="T">0.762591263457</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.769521098874</value><value letter_id="C">0.062677886400</value><value letter_id="G">0.065957183517</value><value letter_id="T">0.101843831209</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.812523202574</value><value letter_id="C">0.015654003217</value><value letter_id="G">0.037742853607</value><value letter_id="T">0.134079940601</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.908303427794</value><value letter_id="C">0.008724167801</value><value letter_id="G">0.031308006435</value><value letter_id="T">0.051664397971</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.894258136369</value><value letter_id="C">0.014292785546</value><value letter_id="G">0.014911520851</value><value letter_id="T">0.076537557233</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.925380522213</value><value letter_id="C">0.010704120777</value><value letter_id="G">0.012498453162</value><value letter_id="T">0.051416903849</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.027286226952</value><value letter_id="C">0.021593862146</value><value letter_id="G">0.013302809058</value><value letter_id="T">0.937817101844</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.964113352308</value><value letter_id="C">0.003093676525</value><value letter_id="G">0.026110629873</value><value letter_id="T">0.006682341294</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.158767479272</value><value letter_id="C">0.065585942334</value><value letter_id="G">0.687043682713</value><value letter_id="T">0.088602895681</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_33" name="MA0499.3" alt="MYOD1" width="9" sites="34300">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.132623906706</value><value letter_id="C">0.163906705539</value><value letter_id="G">0.638017492711</value><value letter_id="T">0.065451895044</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.010174927114</value><value letter_id="C">0.971661807580</value><value letter_id="G">0.010320699708</value><value letter_id="T">0.007842565598</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.941137026239</value><value letter_id="C">0.016997084548</value><value letter_id="G">0.024752186589</value><value letter_id="T">0.017113702624</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.013498542274</value><value letter_id="C">0.736880466472</value><value letter_id="G">0.213877551020</value><value letter_id="T">0.035743440233</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.015568513120</value><value letter_id="C">0.947638483965</value><value letter_id="G">0.027172011662</value><value letter_id="T">0.009620991254</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.007026239067</value><value letter_id="C">0.016413994169</value><value letter_id="G">0.010670553936</value><value letter_id="T">0.965889212828</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.006064139942</value><value letter_id="C">0.011253644315</value><value letter_id="G">0.975743440233</value><value letter_id="T">0.006938775510</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.011720116618</value><value letter_id="C">0.074489795918</value><value letter_id="G">0.049533527697</value><value letter_id="T">0.864256559767</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.052711370262</value><value letter_id="C">0.555451895044</value><value letter_id="G">0.129446064140</value><value letter_id="T">0.262390670554</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_34" name="MA0069.1" alt="PAX6" width="14" sites="43">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.046511627907</value><value letter_id="C">0.093023255814</value><value letter_id="G">0.093023255814</value><value letter_id="T">0.767441860465</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.046511627907</value><value letter_id="C">0.046511627907</value><value letter_id="G">0.000000000000</value><value letter_id="T">0.906976744186</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.093023255814</value><value letter_id="C">0.604651162791</value><value letter_id="G">0.023255813953</value><value letter_id="T">0.279069767442</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.906976744186</value><value letter_id="C">0.046511627907</value><value letter_id="G">0.023255813953</value><value letter_id="T">0.023255813953</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.069767441860</value><value letter_id="C">0.790697674419</value><value letter_id="G">0.023255813953</value><value letter_id="T">0.116279069767</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.023255813953</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.953488372093</value><value letter_id="T">0.023255813953</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.023255813953</value><value letter_id="C">0.860465116279</value><value letter_id="G">0.093023255814</value><value letter_id="T">0.023255813953</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.488372093023</value><value letter_id="C">0.046511627907</value><value letter_id="G">0.046511627907</value><value letter_id="T">0.418604651163</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.023255813953</value><value letter_id="C">0.093023255814</value><value letter_id="G">0.023255813953</value><value letter_id="T">0.860465116279</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.046511627907</value><value letter_id="C">0.325581395349</value><value letter_id="G">0.581395348837</value><value letter_id="T">0.046511627907</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.837209302326</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.139534883721</value><value letter_id="T">0.023255813953</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.255813953488</value><value letter_id="C">0.255813953488</value><value letter_id="G">0.302325581395</value><value letter_id="T">0.186046511628</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.023255813953</value><value letter_id="C">0.116279069767</value><value letter_id="G">0.069767441860</value><value letter_id="T">0.790697674419</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.023255813953</value><value letter_id="C">0.000000000000</value><value letter_id="G">0.395348837209</value><value letter_id="T">0.581395348837</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_35" name="MA0809.3" alt="TEAD4" width="8" sites="78086">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.784558051379</value><value letter_id="C">0.030914632585</value><value letter_id="G">0.144264016597</value><value letter_id="T">0.040263299439</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.096598622032</value><value letter_id="C">0.847847245345</value><value letter_id="G">0.042197064775</value><value letter_id="T">0.013357067848</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.957879773583</value><value letter_id="C">0.015598186615</value><value letter_id="G">0.007286837589</value><value letter_id="T">0.019235202213</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.012358169198</value><value letter_id="C">0.014458417642</value><value letter_id="G">0.013126552775</value><value letter_id="T">0.960056860385</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.034231488359</value><value letter_id="C">0.015060318111</value><value letter_id="G">0.026893425198</value><value letter_id="T">0.923814768332</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.017493532772</value><value letter_id="C">0.929167840586</value><value letter_id="G">0.020234100863</value><value letter_id="T">0.033104525779</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.016827600338</value><value letter_id="C">0.961324693287</value><value letter_id="G">0.002714955306</value><value letter_id="T">0.019132751069</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.791460697180</value><value letter_id="C">0.049611966294</value><value letter_id="G">0.015252414005</value><value letter_id="T">0.143674922521</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
<motif id="motif_36" name="MA0162.5" alt="EGR1" width="10" sites="30598">
<probabilities>
<alphabet_matrix>
<alphabet_array><value letter_id="A">0.474148637166</value><value letter_id="C">0.336721354337</value><value letter_id="G">0.125955944833</value><value letter_id="T">0.063174063664</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.020981763514</value><value letter_id="C">0.928263285182</value><value letter_id="G">0.024707497222</value><value letter_id="T">0.026047454082</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.167004379371</value><value letter_id="C">0.036963200209</value><value letter_id="G">0.726746846199</value><value letter_id="T">0.069285574221</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.007418785542</value><value letter_id="C">0.958820837963</value><value letter_id="G">0.021733446630</value><value letter_id="T">0.012026929865</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.047061899471</value><value letter_id="C">0.892901496830</value><value letter_id="G">0.047552127590</value><value letter_id="T">0.012484476110</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.010262108635</value><value letter_id="C">0.946401725603</value><value letter_id="G">0.022811948493</value><value letter_id="T">0.020524217269</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.728707758677</value><value letter_id="C">0.177135760507</value><value letter_id="G">0.069350937970</value><value letter_id="T">0.024805542846</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.005000326819</value><value letter_id="C">0.964344074776</value><value letter_id="G">0.022844630368</value><value letter_id="T">0.007810968037</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.153474083273</value><value letter_id="C">0.091705340218</value><value letter_id="G">0.671416432447</value><value letter_id="T">0.083404144062</value>
</alphabet_array>
<alphabet_array><value letter_id="A">0.031668736519</value><value letter_id="C">0.823452513236</value><value letter_id="G">0.070494803582</value><value letter_id="T">0.074383946663</value>
</alphabet_array>
</alphabet_matrix>
</probabilities>
</motif>
</motifs>
</MEME>
