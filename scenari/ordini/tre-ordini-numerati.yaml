titolo: Più ordini sullo stesso modulo
situazione: >-
  Dopo una notte di maltempo il dirigente ha più cose da prescriverti. Le detta dal registro 0181,
  numerate nell'ordine in cui le incontrerai, e tu le scrivi sul modulo 0229.
livello: 3
difficolta: {canale: telefono}
linea: Bologna-Piacenza
modulo: "0181"
trasmittente: {profilo: DM}
tipo: ordina
localita: $stazione1
treno: $treno1
prescrizioni:
  - formula: riduzione-velocita
    velocita: {uno_di: [40, 50, 60, 70]}
    da: $stazione1
    al_cippo: $cippo1
  - Marcia a vista specifica in corrispondenza PL km $km2.
  - formula: binario-ingombro
    localita: $stazione3
    binario: {uno_di: [ingombro, tronco]}
