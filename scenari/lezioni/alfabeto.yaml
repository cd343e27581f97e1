lezione: L'alfabeto fonetico
ordine: 20
obiettivo: Dire ogni lettera con la sua parola.
spiegazione:
  - >-
    Al telefono «bi», «di», «pi» e «ti» suonano quasi uguali. Bravo, Delta, Papa e Tango no. Per
    questo ogni lettera di una sigla si dice con la sua parola, uguale in tutte le ferrovie europee.
  - >-
    Ascolta le parole qui sotto e ripetile ad alta voce. Non serve saperle tutte oggi: il ripasso
    ti ripropone quelle che sbagli.
norme:
  - fonte: Regolamento (UE) 2019/773, appendice C, punto C1
    testo: >-
      L'alfabeto fonetico internazionale si usa per le lettere, per sillabare i nomi che si possono
      fraintendere e per citare segnali e deviatoi.
  - fonte: Norme di interfaccia LFI (IPCL-IF-LFI), allegato 4, punto 1.11
    testo: Prescrive lo stesso alfabeto, e ne stampa la tabella.
tavole: [alfabeto]
rimedia: [alfabeto, lettera, sigla]
esercizio:
  situazione: Sentirai la sigla di un segnale. Ripetila con le parole dell'alfabeto fonetico.
  modulo: libero
  difficolta: {ritmo: lento}
  variabili:
    prima: {a_caso: lettera}
    seconda: {a_caso: lettera}
    terza: {a_caso: lettera}
  testo: Segnale ${prima}${seconda}${terza}
