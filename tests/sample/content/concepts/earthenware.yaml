name: {en: earthenware, nl: aardewerk}
broader: [ceramic]
