namespace BatchPipeline.Engineering.CheckDams;

/// <summary>The usual remedy for an unstable dam: a flatter upstream face, which widens the base and gathers weight over it.</summary>
internal static class RequiredSlope
{
    private const double StepsPerUnit = 20;
    private const int Steps = 40;

    /// <summary>The least m2 of 0, 0.05, … 2 at which every load case passes with all else as assessed; null if there is none.</summary>
    public static double? Of(CheckDam dam, in Flows flows)
    {
        ImmutableArray<LoadCase> cases = LoadCase.Of(dam);
        int current = 0;
        for (int step = 0; step <= Steps; step++)
        {
            // The case that failed at the last slope is likely to fail again, so each round starts from it.
            DamBody body = dam.Body with { UpstreamSlope = step / StepsPerUnit };
            for (int passed = 1; new FreeBody(dam, body, cases[current]).Under(flows).Passes; passed++)
            {
                if (passed == cases.Length)
                {
                    return body.UpstreamSlope;
                }

                current = (current + 1) % cases.Length;
            }
        }

        return null;
    }
}
