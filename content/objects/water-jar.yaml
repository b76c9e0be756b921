id: WM-101
identifier: WM-101
title: {en: Water jar with chrysanthemums, nl: Waterpot met chrysanten}
description:
  en: A broad-shouldered jar, painted in cobalt under a clear glaze. It stood by the door of the pilot house for sixty years, holding *umbrellas*, until a visitor turned it over and read the mark.
  nl: Een pot met brede schouder, in kobalt beschilderd onder helder glazuur. Hij stond zestig jaar bij de deur van het loodshuis, als *paraplubak*, tot een bezoeker hem omdraaide en het merk las.
alternative_titles: [The pilots' jar]
types: [jar]
makers: [{ref: east-gate-kiln, role: pottery, qualifier: possibly}]
date: 1700-1725
made_in: [Jingdezhen]
materials: [porcelain]
techniques: [wheel-thrown, underglaze painting]
dimensions: {height: 48 cm, diameter: 35 cm}
inscriptions: [A leaf in a double ring under the foot]
subjects: [flowers]
collections: [{ref: cargo}]
credit: Gift of the Pilots' Guild, 1931
former_ids: [LH-7]
provenance:
  - {method: purchase, to: {ref: maas}, date: 1742, place: Jakarta, price: 12 guilders, source: "The captain's letter, WM-501"}
  - {method: bequest, from: {ref: maas}, to: {ref: brandsma}, date: 1779, qualifier: probably}
  - {method: gift, from: {ref: pilots}, to: {ref: museum}, date: 1931-05-02, place: Westerwiel}
media:
  - {file: water-jar.jpg, rights: CC0, alt: A white jar with a band of blue flowers}
  - {file: water-jar-back.jpg, rights: CC0, title: {en: The other side, nl: De andere kant}, alt: The same jar turned round}
