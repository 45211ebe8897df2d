-- The articles, pronouns, prepositions, conjunctions and auxiliaries of each language, with what an
-- apostrophe leaves of them. Words of one letter are never terms, so they are not listed.
return {
  none = "",
  english = [[
    about after again all also am an and any are aren as at be because been before being between both but by can
    could couldn did didn do does doesn don down during each for from had has hasn have haven he her here hers him
    his how if in into is isn it its just ll me more most my no nor not now of off on once only or other our ours
    out over re she should shouldn so some such than that the their theirs them then there these they this those
    through to too under until up us ve very via was wasn we were weren what when where which while who whom why
    will with would wouldn you your yours]],
  italian = [[
    abbiamo ad agli ai al all alla alle allo anche ancora avete aveva che chi ci coi col come con contro così cui
    da dagli dai dal dall dalla dalle dallo degli dei del dell della delle dello di dopo dove ed era erano essere
    fra già gli ha hai hanno ho il in io la le lei li lo loro lui ma me mi mia mie miei mio ne negli nei nel nell
    nella nelle nello noi non nostra nostre nostri nostro ogni per perché però più poi quale quando quel quella
    quelle quelli quello questa queste questi questo qui se sei senza si sia siamo siete sono sta stata stato su
    sua sue sugli sui sul sull sulla sulle sullo suo suoi te ti tra tu tua tuo tutta tutte tutti tutto un una uno
    vi voi vostra vostro]],
}
