name: Anna de Wit
description: A painter of jars.
birth_date: 1740
birth_place: Jakarta
death_date: 1830
occupations: [painter]
member_of: [{ref: harbour-workshop}]
