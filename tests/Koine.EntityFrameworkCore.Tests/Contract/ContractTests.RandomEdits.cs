using CsCheck;

namespace Koine.EntityFrameworkCore.Tests.Contract;

public abstract partial class ContractTests
{
    private enum Verb
    {
        Assign,
        Set,
        Remove,
        BulkUpdate,
        Detached,
        Recreate,
    }

    [Fact]
    public void Random_edits_in_random_languages_match_a_plain_dictionary()
    {
        var tags = Languages.Select(language => language.Tag).ToArray();
        var steps = Gen.Select(
            Gen.Enum<Verb>(),
            Gen.OneOf(tags),
            Gen.OneOf(tags),
            Gen.OneOf("", "a", "b", "ä'\"\\"),
            Gen.Int[0, 5].HashSet[1, 5]);
        var expected = Enumerable.Range(0, 6).Select(_ => new ExpectedRow("en", "start")).ToArray();
        Change("en", db => db.AddRange(Enumerable.Range(0, 6).Select(number => new OrderLine { Number = number, Text = "start" })));
        var history = "";

        foreach (var (verb, language, target, text, numbers) in Seeded.Samples(steps, 60))
        {
            history += $"\n{verb} in {language}, target {target}, '{text}', rows {string.Join(',', numbers)}";
            Change(language, db => Perform(db, verb, target, text, numbers));
            foreach (var number in numbers)
            {
                expected[number] = expected[number].After(verb, language, target, text);
            }

            var check = Open(target);
            var lines = check.Lines.OrderBy(l => l.Number).ToList();
            check.LoadTranslations(lines);
            var actual = lines.Select(line => Print(line.Text, check.Entry(line).GetTranslations(l => l.Text))).ToList();
            var wanted = expected.Select(row => Print(row.Shown(target), row.Texts)).ToList();
            Assert.True(
                wanted.SequenceEqual(actual),
                $"{history}\nExpected:\n{string.Join('\n', wanted)}\nActual:\n{string.Join('\n', actual)}");
        }

        static string Print(string shown, IEnumerable<KeyValuePair<string, string>> texts) =>
            $"{shown}: {string.Join(' ', texts.OrderBy(t => t.Key))}";
    }

    private static void Perform(WorldContext db, Verb verb, string target, string text, HashSet<int> numbers)
    {
        var chosen = db.Lines.Where(l => EF.Parameter(numbers).Contains(l.Number));
        Action perform = verb switch
        {
            Verb.Assign => () => chosen.ToList().ForEach(line => line.Text = text),
            Verb.Set => () => chosen.ToList().ForEach(line => db.Entry(line).SetTranslation(l => l.Text, target, text)),
            Verb.Remove =>
                () => chosen.ToList().FindAll(_ => target != "en").ForEach(line => db.Entry(line).RemoveTranslation(l => l.Text, target)),
            Verb.BulkUpdate => () => chosen.ExecuteUpdate(set => set.SetProperty(l => l.Text, text)),
            Verb.Detached =>
                () => numbers.ToList().ForEach(number => db.UpdateInLanguage(new OrderLine { Number = number, Text = text }, target)),
            _ => Recreate,
        };
        perform();

        void Recreate()
        {
            chosen.ExecuteDelete();
            db.AddRange(numbers.Select(number => new OrderLine { Number = number, Text = text }));
        }
    }

    /// <summary>The texts by language, and the one that shows when no language of the chain has any.</summary>
    private sealed class ExpectedRow(string author, string lastResort)
    {
        public Dictionary<string, string> Texts { get; } = new() { [author] = lastResort };

        public string Shown(string language) =>
            Languages.GetFallbackChain(language).Select(step => Texts.GetValueOrDefault(step.Tag)).FirstOrDefault(text => text is not null)
                ?? lastResort;

        public ExpectedRow After(Verb verb, string language, string target, string text)
        {
            var written = verb is Verb.Assign or Verb.BulkUpdate ? language : target;
            if (verb == Verb.Recreate)
            {
                return new ExpectedRow(language, text);
            }

            if (verb == Verb.Remove && target != "en")
            {
                Texts.Remove(target);
            }
            else if (verb == Verb.Set || (verb != Verb.Remove && Shown(written) != text))
            {
                Texts[written] = text;
                lastResort = written == author ? text : lastResort;
            }

            return this;
        }
    }
}
