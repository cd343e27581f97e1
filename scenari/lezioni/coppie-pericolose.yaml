lezione: Le parole che si somigliano
ordine: 110
obiettivo: Distinguere le coppie in cui un suono solo cambia l'ordine.
spiegazione:
  - >-
    Gli errori più pericolosi sono piccoli: la frase resta sensata, e nessuno si insospettisce.
    Tra «interno» ed «esterno» cambia una sillaba; un «non» perso rovescia l'ordine.
  - >-
    Ascolta ogni coppia qui sotto. Quando collazioni, rallenta proprio su quella parola e staccala
    dalle altre. Se non sei sicuro di quale hai sentito, chiedi «ripetete».
norme:
  - fonte: Repertorio dei moduli, articolo 4, comma 9
    testo: Il contenuto di ogni prescrizione si detta testualmente, e poi si collaziona.
  - fonte: Norme di interfaccia LFI (IPCL-IF-LFI), allegato 4, punto 3.6
    testo: I fonogrammi si leggono con voce chiara, scandendo bene le parole.
coppie:
  - nome: interno / esterno
    frasi: [Segnale di protezione interno, Segnale di protezione esterno]
    perche: "Sono due segnali diversi: supereresti quello che deve fermarti."
  - nome: sei / sette
    frasi: [Binario 6, Binario 7]
    perche: L'altro binario può essere occupato.
  - nome: con e senza «non»
    frasi: [Non esiste via libera, Esiste via libera]
    perche: Faresti il contrario di ciò che ti è stato ordinato.
  - nome: sinistra / destra
    frasi: [Binario di sinistra, Binario di destra]
    perche: Sull'altro binario può arrivare un treno in senso opposto.
  - nome: protezione / partenza
    frasi: [Segnale di protezione, Segnale di partenza]
    perche: Uno fa entrare in stazione, l'altro fa uscire in linea.
  - nome: libera / impedita
    frasi: [Disposto a via libera, Disposto a via impedita]
    perche: Uno lascia passare, l'altro ordina di fermarsi.
  - nome: fissa / lampeggiante
    frasi: [Accesa a luce fissa, Accesa a luce lampeggiante]
    perche: La lettera luminosa di un segnale dà, nei due casi, ordini diversi.
rimedia: [negazione, segnale, scelta, binario, inversione]
parti: [prescrizioni.1, prescrizioni.3, prescrizioni.9]
identificazione: no
esercizio:
  situazione: Tre prescrizioni, e in ognuna una parola che non si può sbagliare.
  difficolta: {ritmo: lento}
  linea: Milano-Saronno-Como
  modulo: 0229/2
  variabili:
    segnale: {uno_di: [di partenza interno, di partenza esterno]}
  treno: $treno1
  segnale: $segnale
  localita: $stazione1
  prescrizioni:
    1: {segnale: $segnale}
    3: {binario: {uno_di: [sinistra, destra]}}
    5:
    9: {da: $stazione1, a: $stazione2}
