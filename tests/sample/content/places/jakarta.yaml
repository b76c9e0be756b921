name: Jakarta
latitude: -6.2
longitude: 106.8
part_of: [Java]
