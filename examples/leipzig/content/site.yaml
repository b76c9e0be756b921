format: 2
base_url: https://leipzig.example.org/
title: Leipzig in Fotografien
description: Aus den Daten des Stadtgeschichtlichen Museums Leipzig.
license: "https://opensource.org/license/mit"
publisher: {name: Stadtgeschichtliches Museum Leipzig}
languages: [de]
