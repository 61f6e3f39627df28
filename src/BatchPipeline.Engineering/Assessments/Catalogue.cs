namespace BatchPipeline.Engineering.Assessments;

/// <summary>Everything that one kind's method can report, each declared once. It feeds the exports, the sheets and the manual.</summary>
internal sealed class Catalogue
{
    public List<Step> Steps { get; } = [];

    public OrderedDictionary<string, Quantity> Quantities { get; } = [];

    public OrderedDictionary<string, CheckRule> Checks { get; } = [];

    public OrderedDictionary<string, WarningRule> Warnings { get; } = [];

    public OrderedDictionary<string, ExhibitLayout> Exhibits { get; } = [];

    /// <summary>Declares the next step of the calculation. Sheets show steps in this order.</summary>
    public Step Step(string title, string note = "", string qualifier = "")
    {
        var step = new Step(this, title, note, qualifier);
        Steps.Add(step);
        return step;
    }

    public WarningRule Warning(string code, string message) => Warnings.Declare(code, new WarningRule(code, message));
}

/// <summary>A heading of the calculation sheet, and the place where its values, checks and exhibits are declared.</summary>
internal sealed class Step(Catalogue catalogue, string title, string note, string qualifier)
{
    public string Title => title;

    /// <summary>What a reader must know before trusting the step's figures.</summary>
    public string Note => note;

    /// <summary>What tells it from other steps of the same title, in symbols and figures: "d = 1 h".</summary>
    public string Qualifier => qualifier;

    public Quantity Value(string key, string label, string formula = "", string source = "", string qualifier = "") =>
        catalogue.Quantities.Declare(key, new Quantity(this, key, label, formula, source) { Qualifier = qualifier });

    public CheckRule Safety(string key, string label, string demand, string capacity, string unit, string source) =>
        catalogue.Checks.Declare(key, new CheckRule(this, key, Severity.Safety, label, demand, capacity, unit, source));

    public CheckRule Advisory(string key, string label, string demand, string capacity, string unit, string source) =>
        catalogue.Checks.Declare(key, new CheckRule(this, key, Severity.Advisory, label, demand, capacity, unit, source));

    public ExhibitLayout Exhibit(
        string key, string title, ImmutableArray<(string Name, string Label)> columns, params ImmutableArray<string> rowLabels) =>
        catalogue.Exhibits.Declare(key, new ExhibitLayout(this, key, title, columns, rowLabels));
}

file static class Declaring
{
    public static T Declare<T>(this OrderedDictionary<string, T> declared, string key, T declaration)
    {
        declared.Add(key, declaration);
        return declaration;
    }
}
