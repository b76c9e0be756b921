name: Rika Tolle
birth_date: 1680
