formato: 1
titolo: Marcia a vista
modulo: FT 7
trasmittente: {profilo: DCO, cognome: Bianchi}
ricevente: {profilo: AdC, cognome: Rossi}
treno: 412
ora: 11:45
difficolta: {errori_ricevente: sempre}
prescrizioni:
  1:
  2: {binario: sinistra}
