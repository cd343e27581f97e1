id: Trento-Cles
binari: 1
treni: [10, 99]
stazioni: {Trento: 0+000, Lavis: 9+000, Cles: 45+000}
