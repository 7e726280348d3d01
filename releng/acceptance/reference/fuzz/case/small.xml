<sw:Case xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:sw="urn:stratawire:case:1" name="a">
<!-- c --><earth><layers thickness="1" resistivity="9"/><layers resistivity="90" dispersion="messier"/></earth>
<conductors xsi:type="sw:Polyline" name="w" points="0 0 1; 0 0 -2; 3 0 -2" radius="0.01"/>
<conductors xsi:type="sw:Ring" name="r" centre="0 0 -1" diameter="4" sides="5" radius="0.01"/>
<sources xsi:type="sw:CurrentSource" name="s" at="0 0 1"><waveform xsi:type="sw:SampledWave" times="0 1" values="0 1"/></sources>
<loads at="0 0 0" resistance="5"/><probes xsi:type="sw:VoltageProbe" name="p" at="1 1 0" to="2 1 0"/>
<studies xsi:type="sw:FrequencyStudy" name="f" from="1" to="9" count="3"/><studies xsi:type="sw:TransientStudy" name="t" duration="1"/>
<areas name="a" points="0 0 0; 1 0 0; 1 1 0"/><soundings name="o" spacings="1 2" resistivities="3 4" leftOut="1"/>
</sw:Case>
