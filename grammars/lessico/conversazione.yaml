# Ciò che si dice in una chiamata quando non si detta e non si collaziona. Se un turno va giudicato lo
# decide quanto del dispaccio contiene: questi elenchi servono a scegliere la risposta. Si scrivono
# come gli altri di «dialogo» in procedura.yaml; «rilegg*» sta per le parole che cominciano così.
dialogo:
  chiede_sillabazione: [sillab*, compit*, lettera per lettera, come si scrive, si scrive]
  chiede_lentezza:
    - piano/adagio/rallenti/rallenta/rallentare/lento
    - troppo/così/meno veloce/velocemente/svelto/rapido
    - troppo/così/meno in/di fretta
    - con più calma
    - vada/vai/andate/detti/parli con calma
    - non corra/correte/correre
    - non riesco a stare/starle/starvi/starti dietro
    - non le/vi/ti sto dietro
    - non faccio in tempo
  chiede_volume:
    - più forte/alto/alta
    - alzi/alza/alzate/alzare
    - voce alta/bassa
    - sento/sente piano/poco/basso/bassa/lontano/lontana/appena/pianissimo/bassissimo
    - parla/parli/parlate troppo piano
    - volume
  chiede_ripetizione:
    - ripete/ripetermi/ripetimi/ripeterlo/ripeterla/ripetermelo/ripetermela/ripeterebbe/ripetizione
    - rilegge/rilegga/rileggi/rileggete/rileggere/rileggermi/rileggimi/rileggetemi
    - ridica/ridice/ridici/ridite/ridire/ridirmi/ridimmi/ridà/ridia/ridate/ridai/ridarmi/ridett*
    - ricominci/ricomincia/ricominciate/ricominciare/riparta
    - da capo
    - daccapo
    - un altra volta
    - ancora una volta
    - non sono sicuro/sicura/riuscito/riuscita
    - sento/sente/ricevo/sentito male/malissimo
    - a tratti/scatti/singhiozzo
    - disturb*/interferenz*/frusc*/gracchi*/rumore
    - perso/persa/persi/sfuggito/sfuggita
    - rimasto/rimasta indietro
    - mi manca/mancano
    - caduta/saltata/andata la linea/voce
  # Anche «non», poi fino a quattro parole del primo elenco e una del secondo: «non l'ho più sentita».
  prima_del_verbo: [ho, avevo, è, era, si, mi, l, la, lo, le, vi, ti, ci, più, mica, proprio, ben, bene,
                    molto, tanto, quasi, del, tutto, riesco, riuscivo, a, ad]
  percepire: [capisc*, capi*, sent*, ricev*, compre*, afferr*, inteso, preso/presa, colto, seguo/seguire,
              scritto/scritta, segnato, chiaro/chiara, arriva*]
  # Chiedono di ripetere da una parte fino alla fine.
  in_poi: [in poi, in avanti, dopo, da/dal/dalla/dall, il resto, rimasto/rimasta/fermato/fermata a/al/alla/all]
  # Da sole, chiedono di ripetere.
  non_ha_sentito: [come, cosa, che cosa, che, eh, prego, scusi, scusa, scusate, come dice/dici/dite,
                   cosa/come/che ha/hai/avete detto]
  chiede_attesa:
    - attimo/attimino/momento/momentino/istante/secondino/minutino
    - un secondo/minuti
    - due/dieci/trenta/qualche secondi/secondo/minuti
    - aspett*/spetta/attend*
    - resti/resta/restate/rimanga/rimani/rimanete/stia in linea/attesa/ascolto
    - non sono ancora pronto/pronta
    - non sono pronto/pronta
    - non ho ancora finito
    - non ho finito
    - sto/stavo ancora scrivendo
    - sto scrivendo/finendo/cercando/prendendo/controllando
    - finisco/finire di scrivere
    - fammi/fatemi/faccia/lasci/lasciami/lasciatemi scrivere/finire/controllare/prendere
    - prendo/prendere/cerco/cercare/cambio/giro la/il/un/una/gli penna/modulo/foglio/matita/occhiali
    - giro/volto/cambio pagina/foglio/penna
    - torno/arrivo subito
    - vi/la/ti richiamo
    - pazienza
  # Chi le nomina, e non dice altro che si capisca, ha bisogno di tempo.
  per_scrivere: [penna/biro/matita/foglio/fogli/pagina/blocchetto/bollettario/occhiali]
  in_linea:
    - pronto/pronta/pronti/eccomi/rieccomi/eccoci/eccolo/eccola/fatto/presente/trovato/trovata/raccolto/raccolta/prova
    - eccomi/qui/sono/qua di nuovo
    - ci sono/sei/siete/siamo
    - c'è ancora/qualcuno/nessuno
    - sono/sei/siete/è qui/qua/lì/tornato/tornata
    - ancora/sempre lì/qui
    - in linea/ascolto
    - mi/ci sente/senti/sentite/riceve/ricevi/ricevete/segue/segui/seguite
    - la/vi/ti sento/ricevo/ascolto
    - ora/adesso sento/sì
    - forte e chiaro
    - dica/dimmi/ditemi/dite
    - l/dell attesa
    - aver aspettato/atteso
    - fatto aspettare/attendere
    - possiamo/posso continuare/riprendere/proseguire/andare/procedere
    - riprendiamo/continuiamo/proseguiamo/riprendo/continuo/proseguo
    - vada/vai/andate/andiamo/vado avanti/pure
    - ho finito di scrivere
    - ho trovato/ritrovato
    - avete/ha/hai scritto
    - fin qui
  # Annunciano la dettatura o il collazionamento, e non ne fanno parte.
  annuncio:
    - prepar*/trasmetto/trasmetter*/detto/dettar*/comunico/comunicar*
    - pronto/pronta/pronti a/per/al
    - prendete/prenda/prendi/scrivete/scriva/scrivi
    - per voi/lei/te
    - da darvi/darle/darti
    - collaziono/collazionare/collazionamento/rileggo/leggo/ripeto/comincio/inizio/cominciamo/iniziamo
  si_presenta: [qui, parla, sono, mi trovo, siamo]
  saluto: [buongiorno/buonasera/salve/ciao/grazie, buon giorno/pomeriggio, buona sera]
  domanda:
    - quale/quali/qual/quanto/quanti/quanta/quante/dove/chi
    - che treno/ora/numero/binario/data/giorno/segnale/chilometro/km/velocità/stazione/località
    - che prescrizione/prescrizioni/progressiva/modulo/cognome
    - mi conferma/confermi/confermate
    - conferma/confermi/confermate/confermarmi/confermatemi/confermare
    - ha/hai/avete detto
    - mi dice/dici/dite/dà/dai/date/ricorda
    - ho capito/sentito/scritto bene

  # Chi riceve accetta l'ordine. Senza collazionamento è un errore.
  accetta:
    - ricevuto/ricevuta
    - arrivederci/risentirci/riattacco
    - buon lavoro/servizio/proseguimento
    - buona giornata/serata
    - faccio/farò/facciamo così/come/tutto/quanto/quello
    - mi fido
    - si fidi
    - fidati/fidatevi
    - come detto
    - non collaziono/ripeto/rileggo
    - non lo/glielo collaziono/ripeto/rileggo
    - come da dettatura
    - come dettato
    - come ha/hai/avete detto/dettato tu/lei/voi
    - sarà fatto
    - agli ordini
  # Accetta anche chi rinuncia a collazionare: una frase del primo elenco, poi una dell'ultimo.
  rinuncia:
    - non serve/occorre/importa/sto/stiamo/devo/dobbiamo/perdo/perdiamo
    - non c'è bisogno
    - non è necessario/il
    - inutile/superfluo/senza/salto/saltiamo/evito/evitiamo/risparmio/risparmiamo
    - faccio/facciamo a meno
    - lascio/lasciamo perdere/stare
  tra_rinuncia_e_verbo:
    - che/di/a/del/della/il/la/lo/io/glielo/ve/te/stare/star/stia/fare/tutto/caso/tempo/con/neanche
  collazionare: [collazion*/rilegg*/rilettura/ripetere/ripeterlo/ripeterglielo/ripeta/ripetizione]
  esegue: [eseguo/eseguiamo/eseguirò/provvedo/provvederò/parto/partiamo/obbedisco/rispetterò, mi muovo/attengo/regolo]
  # Dopo un'attesa o una ripetizione, invece, riprendono la chiamata.
  procede: [procedo/procediamo/riparto/vado]
  # Valgono come accettazione subito dopo la dettatura, se il resto del turno non la rinvia.
  accetta_informale:
    - ok/okay/accordo/perfetto/benissimo/capito/inteso/intesi/chiaro/chiarissimo/roger/certamente
    - confermo/confermato/corretto/esatto/affermativo/compreso/recepito/accetto
    - va/sta/tutto bene
    - tutto a posto
    - tutto giusto
    - senz altro
    - tranquillo/tranquilla/tranquilli/ottimo/sissignore/signorsì
    - non si/ti preoccupi/preoccupare
    - lo/la/le so/conosco
    - so già
    - nessun problema
    - non c'è problema
    - preso/prendo nota/atto
  # Queste, solo se il turno si chiude con «passo».
  ha_scritto: [scritto/segnato/annotato/trascritto/copiato, ho tutto, sì/bene]
  # Dopo una pausa aggiungono qualcosa all'ordine, e si giudicano con esso.
  condizione: [tranne, salvo, eccetto, fuorché, purché, finché, solo se, a meno che, a condizione]
  ha_finito: [è tutto, tutto qui, ho finito, ho terminato, a voi/lei/te, nient altro, basta così]
  # Ritirano tutto ciò che si era detto.
  ricomincia:
    - ripeto/ridico/rifaccio/rileggo/ridetto/annullo/ricomincio/ricominciamo/rifacciamo tutto
    - ripeto/ridico/rifaccio/rileggo/riparto/riprendo/ricomincio/ricominciamo/ripartiamo da/dall/dal capo/inizio/principio
    - ripeto/ridico/rifaccio/rileggo/riparto/riprendo/ricomincio daccapo
    - ricomincio/ricominciamo
  da_capo: [tutto, da, dall, dal, capo, daccapo, inizio, principio, quanto]

  # Chi interrompe con una di queste vuole risentire tutto, e non solo l'ultima parte.
  dall_inizio: [tutto, capo, daccapo, inizio, principio, ricominci, ricomincia, ricominciate]

  # Nell'identificazione. Profili che non sono sui moduli, e chi può darsi quelli generici.
  altri_profili: [conducente, guidatore, regolatore, capostazione, manovratore, operatore]
  ogni_agente: [agente, ricevente, operatore]
  chi_guida: [conducente, guidatore]
  chi_regola: [dirigente, RdC, regolatore]
  # Stanno accanto a un nome, e non lo sono.
  attorno_ai_nomi: [treno, treni, fermo, ferma, fermi, segnale, stazione, località, posto, binario,
                    cognome, nome, profilo, chiamo, chiama, chiamato, servizio, turno, bordo, davanti,
                    presso, ordine, prescrizione, prescrizioni, regionale, merci, centrale, sala, chi,
                    ricevere, apparecchio, sosta, attesa, guida, condotta, movimento, circolazione]
  # Chi riceve dice che la chiamata non è per lui.
  non_sono_io:
    - non sono/siamo/è/parla/parlate il/io/noi/al/a/con/questo/quello/fermo/ferma/fermi/davanti
    - non mi trovo
    - non è/sono per/mio
    - non confermo
    - non il/al/di
    - un altro treno/segnale

battute:
  confermate_chiamata: "Confermate? Passo."
  proseguite: "Proseguite."
  in_ascolto: "Sono in linea."
  saluto: "Salve."
  non_capito: "Non ho capito."
  da_capo: "Ricevuto, da capo."
  piu_forte: "Parlo più forte."
  affermativo: "Affermativo."
  negativo: "Negativo."
  riprendo: "Riprendo."
  non_ho_finito: "Non ho finito."
  senza_ripetizioni: "Le ripetizioni sono finite."
  basta_attese: "Non posso attendere oltre."
  ultimo_avviso: "Se non proseguite devo chiudere."
