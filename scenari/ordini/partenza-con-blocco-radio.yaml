titolo: Senza autorizzazione al movimento
situazione: >-
  Su una linea con blocco radio il sistema non ti concede l'autorizzazione al movimento. Il DCO
  detta dal registro 0181: scrivi sul modulo 0229 fin dove puoi andare, e in che modo.
livello: 4
difficolta: {canale: cabina}
modulo: "0181"
trasmittente: {profilo: DCO}
tipo: ordina
treno: {tra: [9400, 9699]}
prescrizioni:
  - formula: {uno_di: [radio-marcia-a-vista, radio-tratta-libera]}
    segnale: {tra: [1001, 1199]}
    km: {tra: [20+000, 170+999]}
  - formula: radio-fine-sezione
