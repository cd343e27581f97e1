lezione: Un'emergenza
ordine: 120
obiettivo: Dare l'allarme in pochi secondi, senza modulo.
spiegazione:
  - >-
    Quando c'è un pericolo immediato non c'è tempo per scrivere. Apri con «mayday, mayday, mayday»,
    che si legge «meidèi» e non si traduce: chi ascolta lascia ogni altra cosa.
  - >-
    Poi di' quattro cose, in quest'ordine: chi sei, dove sei, che cosa succede, che cosa serve.
    Parla chiaro e senza correre. Il numero del treno resta cifra per cifra.
  - >-
    Se il «mayday» lo ricevi tu, prima esegui. È l'unico messaggio che si può non ripetere: basta
    «ricevuto».
norme:
  - fonte: Regolamento (UE) 2019/773, appendice C, punto C1
    testo: >-
      «Mayday, mayday, mayday» indica un'emergenza; non serve se il treno ha la chiamata di
      emergenza, come nel GSM-R. La ripetizione di un messaggio di emergenza si può omettere.
rimedia: [mayday, ricevuto_emergenza]
esercizio: lanciare-un-emergenza
