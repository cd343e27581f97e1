# Written by ../make_data.py.
seal: 19:615c9a9e138c872a11ff5149c614f79f7c9a3b90cc4d8e536ef44c40feb963f7
drills:
  passed wrongly:
    call: 4
  failed wrongly:
    call: 5
  dictated:
    call: 6
  stopped after a correction:
    call: 7
    answers to finish:
    - 'Prescrizione due: Fermate al pi emme vu sul binario di sinistra. Passo.'
  stopped after a spoken repair:
    call: 8
    answers to finish:
    - Mio numero zero quattro barra sei tre, agente di condotta Rossi. Passo.
  stopped after being passed wrongly:
    call: 9
    answers to finish:
    - Mio numero zero quattro barra sei tre, agente di condotta Rossi. Passo.
  stopped after being failed wrongly:
    call: 10
    answers to finish:
    - Ore undici e quarantacinque. Passo.
  stopped while dictating:
    call: 11
    answers to finish:
    - 'Prescrizione due: Fermate al pi emme vu sul binario di sinistra. Passo.'
    - Manca il vostro numero. Passo.
    - Collazionamento corretto. Passo.
