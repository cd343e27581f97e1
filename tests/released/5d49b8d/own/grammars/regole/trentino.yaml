id: trentino
titolo: Norme della ferrovia
cifra_per_cifra: {treno: errore}
