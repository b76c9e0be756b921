name: Harbour workshop
founding_date: 1690
