import pytest
from hypothesis import given
from hypothesis import strategies as st

from addestramento.errors import UserError
from addestramento.paperwork.dispatch import draw
from addestramento.paperwork.library import load_catalog, load_scenario
from addestramento.paperwork.scenario import review
from tests.samples import dispatch_of, scenario_of

SEEDS = st.integers(0, 2**32)


def numbers(text, key="numero"):
    return [dispatch.values[key] for dispatch in draw(scenario_of(text))]


@given(SEEDS, st.sampled_from([line.id for line in load_catalog().lines.values()]))
def test_a_line_gives_neighbouring_stations_and_points_between_them_in_order(seed, name):
    text = "$stazione1|$stazione2|$km1|$km1b|$treno1|$incrociante"
    drawn = dispatch_of(f"modulo: libero\nlinea: {name}\ntesto: {text}", seed).values["testo"]
    first, second, near, far, train, crossing = drawn.split("|")
    metres = {station.name: station.metres for station in load_catalog().line(name).stations}
    step = list(metres).index(second) - list(metres).index(first)
    points = [metres[first], *(int(km.replace("+", "")) for km in (near, far)), metres[second]]
    assert step == (1 if int(train) % 2 else -1)
    assert points[::step] == sorted(set(points))
    assert int(crossing) % 2 != int(train) % 2


@given(SEEDS, st.sampled_from([line.id for line in load_catalog().lines.values()]))
def test_a_slowdown_begins_after_a_post_of_its_own_stretch(seed, name):
    text = f"modulo: libero\nlinea: {name}\ntesto: $stazione1|$stazione2|$cippo1"
    *ends, post = dispatch_of(text, seed).values["testo"].split("|")
    low, high = sorted(s.metres for s in load_catalog().line(name).stations if s.name in ends)
    assert low < int(post) * 1000 < high


@given(SEEDS)
def test_a_range_is_drawn_in_the_type_of_its_ends(seed):
    values = dispatch_of(
        "modulo: 0229\nora: {tra: ['9.50', '10.10']}\ndata: {tra: [30/12/2026, 2/1/2027]}\n"
        "formula: riduzione-velocita\nda: Poppi\na: Stia\nvelocita: {tra: [10, 50], passo: 20}",
        seed,
    ).values
    assert "09:50" <= values["ora"] <= "10:10"
    assert values["data"] in ("30/12/2026", "31/12/2026", "01/01/2027", "02/01/2027")
    assert values["velocita"] in ("10", "30", "50")


def test_a_variable_has_one_value_across_the_form():
    scenario = load_scenario("ingresso-a-via-impedita")
    drawn = [draw(scenario, seed)[0].values for seed in range(20)]
    assert all(values["segnale"] == values["prescrizioni.1.segnale"] for values in drawn)
    assert len({values["segnale"] for values in drawn}) == 3


def test_a_wrong_value_deep_in_a_list_is_found_without_drawing_it():
    scenario = scenario_of("modulo: 0229\ntesto: Alt.\ntreno: {uno_di: [1, 2, 3, 4, cinque]}")
    with pytest.raises(UserError, match="cinque"):
        review(scenario)


def test_variables_cannot_grow_without_bound():
    doubling = "".join(f"  v{n}: $v{n - 1} $v{n - 1}\n" for n in range(1, 40))
    with pytest.raises(UserError, match="supera"):
        scenario_of(f"modulo: libero\ntesto: $v39\nvariabili:\n  v0: x\n{doubling}")


def test_the_daily_register_wraps_after_99():
    story = (
        "modulo: 0181\nora: 10:00\nnumero: 98/53\ndispacci: [{testo: A}, {testo: B}, {testo: C}]"
    )
    assert [number[:2] for number in numbers(story)] == ["98", "99", "01"]


@pytest.mark.parametrize(
    ("form", "day", "progressive"),
    [("0181", "15/3/2026", "01"), ("M100b", "15/3/2026", "41"), ("M100b", "1/4/2026", "01")],
)
def test_a_register_starts_again_with_its_day_or_month(form, day, progressive):
    story = f"modulo: {form}\ntesto: Alt.\ndata: 14/3/2026\nnumero: 4053\n"
    assert numbers(story + f"dispacci: [{{}}, {{data: {day}}}]")[1][:2] == progressive


def test_a_slowdown_is_sent_through_the_register_and_taken_down_on_a_0229():
    story = "testo: Alt.\nora: 10:00\ntrasmittente: DM\n"
    story += "dispacci: [{modulo: 0181, numero: 6012}, {modulo: 0229/1}, {modulo: 0229}]"
    assert numbers(story)[1][:2] == "61"
    _, slowdown, order = numbers(story, "numero_ricevente")
    assert int(order[:2]) == int(slowdown[:2]) % 50 + 1


def test_a_story_keeps_its_people_and_each_train_has_its_driver():
    first, arrival, second = draw(load_scenario("due-treni-nel-guasto"), 3)
    assert first.transmitter == arrival.receiver == second.transmitter
    assert first.receiver == arrival.transmitter != second.receiver
    assert first.values["ora"] < arrival.values["ora"] < second.values["ora"]


def test_a_key_that_no_dispatch_of_a_story_takes_is_refused():
    with pytest.raises(UserError, match="Intendevi «treno»"):
        scenario_of("modulo: 0229\ntrenno: 12\ndispacci: [{testo: Alt.}]")


def test_a_day_may_be_counted_from_the_dispatchs_date():
    assert (
        dispatch_of("modulo: SKTM3M40\ndata: 30/4/2026\ngiorno: +2").values["giorno"]
        == "02/05/2026"
    )
