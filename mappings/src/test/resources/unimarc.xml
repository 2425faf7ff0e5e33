<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="info:lc/xmlns/marcxchange-v2">
  <record>
    <leader>     njm  22        450 </leader>
    <controlfield tag="001">U1</controlfield>
    <datafield tag="100" ind1=" " ind2=" "><subfield code="a">20000726d1999    m  y0frey50      ba</subfield></datafield>
    <datafield tag="101" ind1="0" ind2=" "><subfield code="a">oci</subfield></datafield>
    <datafield tag="181" ind1=" " ind2="0"><subfield code="a">d </subfield><subfield code="b">bxxa  </subfield></datafield>
    <datafield tag="182" ind1=" " ind2="0"><subfield code="a">a</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" ">
      <subfield code="a">&#x98;Les &#x9c;moissons</subfield><subfield code="e">chants</subfield><subfield code="f">Jeanne Roux</subfield>
    </datafield>
    <datafield tag="210" ind1=" " ind2=" "><subfield code="c">Éditions du Pré</subfield><subfield code="d">cop. 1999</subfield></datafield>
    <datafield tag="310" ind1=" " ind2=" "><subfield code="a">Copie sur autorisation</subfield></datafield>
    <datafield tag="700" ind1=" " ind2="1">
      <subfield code="a">Roux</subfield><subfield code="b">Jeanne</subfield><subfield code="4">721</subfield>
    </datafield>
  </record>
  <record>
    <leader>     nim  22        450 </leader>
    <controlfield tag="001">U2</controlfield>
    <datafield tag="200" ind1="1" ind2=" "><subfield code="a">Contes</subfield></datafield>
    <datafield tag="203" ind1=" " ind2=" "><subfield code="a">Parole énoncée</subfield><subfield code="c">audio</subfield></datafield>
  </record>
</collection>
