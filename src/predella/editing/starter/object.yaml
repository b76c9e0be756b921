# An invented example: change it or delete it. `predella new object ID` lists every key.
id: example-1
identifier: "2001.1"
title: Water jar
description: A jar with a *flanged* rim.
types: [jar]
makers: [{name: Harbour workshop, kind: group, role: potter}]
date: 1700-1800
made_in: Jakarta
materials: [earthenware]
dimensions: 31 x 22 cm
# Put a photograph in content/media/, and name it here:
# media: [{file: jar.jpg, alt: A brown jar, rights: CC-BY-4.0}]
