using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Engineering.Inputs;
using Columns = BatchPipeline.Engineering.CheckDams.CheckDamColumns;

namespace BatchPipeline.Engineering.CheckDams;

/// <summary>Turns a row into a dam. A default is taken, and so listed as assumed, only where the dam's calculation uses it.</summary>
internal sealed class CheckDamReader(InputReader inputs)
{
    private readonly DamType type = inputs.Get(Columns.Type);
    private readonly double heightM = inputs.Get(Columns.Height);

    /// <summary>The dam; null if cells contradict each other, each of which is then rejected.</summary>
    public CheckDam? Read()
    {
        CellRules.Apply(inputs);
        if (inputs.HasErrors)
        {
            return null;
        }

        var spillway = new Spillway(
            inputs.Get(Columns.SpillwayWidth), inputs.Get(Columns.SpillwayHeight), inputs.Get(Columns.SpillwaySideSlope));
        Torrent torrent = ReadTorrent();
        Deposit deposit = ReadDeposit(torrent.BedSlope);
        DamBody body = ReadBody();
        ProtectionType? protection = inputs.Has(Columns.ProtectionType) ? inputs.Get(Columns.ProtectionType) : null;
        bool hasDebris = inputs.Get(Columns.HasDebrisFlow, type != DamType.Solid || inputs.Get(Columns.BedSlope) >= 10);
        NumberColumn slidingSetting = heightM > 10 ? CheckDamSettings.SlidingFactorHigh : CheckDamSettings.SlidingFactor;
        return new CheckDam
        {
            Cells = inputs.Subject.Inputs,
            Type = type,
            Body = body,
            Spillway = spillway,
            Torrent = torrent,
            Deposit = deposit,
            Foundation = ReadFoundation(isProtected: protection is not (null or ProtectionType.None)),
            Earthquake = ReadEarthquake(),
            RequiredOverturningFactor = inputs.Get(Columns.RequiredOverturningFactor, inputs.Setting(CheckDamSettings.OverturningFactor)),
            RequiredSlidingFactor = inputs.Get(Columns.RequiredSlidingFactor, inputs.Setting(slidingSetting)),
            Debris = hasDebris ? ReadDebris(deposit, torrent, spillway) : null,
            Column = hasDebris && type == DamType.Comb ? ReadColumn(body) : null,
            Wing = ReadWing(body, spillway, hasDebris),
            AsDesigned = new DesignFigures(
                inputs.Optional(Columns.OverflowDepth), inputs.Optional(Columns.DebrisDepth), inputs.Optional(Columns.DebrisVelocity)),
            IsInSeries = type == DamType.Grid && inputs.Get(Columns.InSeries),
            Protection = protection,
            ApronDropM = protection == ProtectionType.Apron ? inputs.Get(Columns.ApronDrop) : 0,
        };
    }

    private Torrent ReadTorrent() => new(
        inputs.Optional(Columns.PeakFlow) ?? CatchmentLinker.DesignPeakM3S(inputs.Subject),
        inputs.Get(Columns.SedimentRatio),
        Angle.OfDegrees(inputs.Get(Columns.BedSlope)),
        inputs.Get(Columns.WaterUnitWeight),
        CatchmentLinker.Peaks(inputs.Subject));

    private Deposit ReadDeposit(Angle bedSlope)
    {
        double frictionDeg = inputs.Get(Columns.FrictionAngle);
        bool isCoulomb = inputs.Get(Columns.EarthPressureMethod) == EarthPressureMethod.Coulomb;
        return new Deposit(
            Angle.OfDegrees(inputs.Get(Columns.DepositSlope, double.RadiansToDegrees(Math.Atan(2 * bedSlope.Tan / 3)))),
            Angle.OfDegrees(frictionDeg),
            inputs.Get(Columns.SpecificGravity),
            inputs.Get(Columns.Porosity),
            inputs.Get(Columns.PartialDepositHeight, 2 * heightM / 3),
            isCoulomb ? Angle.OfDegrees(inputs.Get(Columns.WallFriction, frictionDeg / 2)) : null);
    }

    private DamBody ReadBody()
    {
        double? closure = inputs.Optional(Columns.ClosureRatio)
            ?? 1 - inputs.Optional(Columns.OpeningArea) / inputs.Optional(Columns.FaceArea);
        double slabM = inputs.Get(Columns.ToeSlabLength);
        return new DamBody(heightM, inputs.Get(Columns.CrestWidth), inputs.Get(Columns.DownstreamSlope), inputs.Get(Columns.UpstreamSlope))
        {
            UnitWeightTM3 = inputs.Get(Columns.ConcreteUnitWeight),
            StrengthKgfCm2 = inputs.Get(Columns.ConcreteStrength),
            ClosureRatio = closure ?? inputs.Get(Columns.ClosureRatio, 1),
            IsClosureAssumed = closure is null,
            SlabLengthM = slabM,
            SlabThicknessM = slabM > 0 ? inputs.Get(Columns.ToeSlabThickness) : 0,
        };
    }

    private Foundation ReadFoundation(bool isProtected)
    {
        FoundationType ground = inputs.Get(Columns.FoundationType);
        bool hasUplift = inputs.Get(Columns.IncludeUplift, heightM >= 7); // table 3-6
        double keyDepthM = inputs.Optional(Columns.KeyDepth) ?? 0;
        return new Foundation(
            ground,
            inputs.Get(Columns.FrictionCoefficient, ground.FrictionCoefficient),
            inputs.Get(Columns.AllowableBearing, ground.AllowableBearingTM2),
            hasUplift ? inputs.Get(Columns.UpliftCoefficient, ground.UpliftCoefficient) : 0,
            hasUplift ? inputs.Get(Columns.TailwaterDepth) : 0)
        {
            DepthM = keyDepthM > 0 || isProtected ? inputs.Get(Columns.FoundationDepth) : 0,
            KeyDepthM = keyDepthM,
        };
    }

    private Earthquake ReadEarthquake()
    {
        if (inputs.Optional(Columns.SeismicCoefficient) is { } stated)
        {
            return WithVertical(stated);
        }

        string? county = inputs.Has(Columns.SeismicZone) ? null : inputs.Optional(Columns.County);
        string? district = inputs.Optional(Columns.District);
        SeismicZone? listed = county is null ? null : Earthquake.ZoneOf(county, district);
        SeismicZone zone = listed ?? inputs.Get(Columns.SeismicZone, inputs.Setting(CheckDamSettings.SeismicZone));
        return WithVertical(Earthquake.CoefficientOf(zone)) with
        {
            Zone = zone,
            UnknownPlace = county is not null && listed is null ? $"{county} {district}".TrimEnd() : null,
        };

        Earthquake WithVertical(double horizontal) => new(horizontal, inputs.Get(Columns.VerticalSeismicCoefficient, 2 * horizontal / 3));
    }

    private Debris ReadDebris(Deposit deposit, Torrent torrent, Spillway spillway)
    {
        double? bayM = type == DamType.Comb ? inputs.Optional(Columns.ColumnWidth) + inputs.Optional(Columns.OpeningWidth) : null;
        return new Debris(
            deposit,
            torrent.WaterUnitWeightTM3,
            inputs.Optional(Columns.DebrisConcentration),
            inputs.Optional(Columns.DebrisUnitWeight),
            inputs.Optional(Columns.MeanGrainSize))
        {
            BoulderDiameterM = inputs.Get(Columns.BoulderDiameter),
            Roughness = inputs.Get(Columns.DebrisRoughness),
            FluidImpactCoefficient = inputs.Get(Columns.FluidImpactCoefficient),
            ImpactWidthM = Math.Min(spillway.WidthM, 3 * bayM ?? spillway.WidthM), // §3.8
        };
    }

    private CombColumn? ReadColumn(DamBody body)
    {
        if (inputs.Optional(Columns.ColumnWidth) is not { } widthM)
        {
            return null;
        }

        ColumnBars? bars = inputs.Optional(Columns.ColumnBarSize) is { } bar
            ? new ColumnBars(inputs.Get(Columns.ColumnBarCount) * bar.AreaMm2, inputs.Get(Columns.SteelGrade), inputs.Get(Columns.BarCover))
            : null;
        double thicknessM = inputs.Get(Columns.ColumnThickness, body.CrestWidthM);
        return new CombColumn(widthM, thicknessM, inputs.Get(Columns.OpeningHeight, heightM), body.StrengthKgfCm2, bars);
    }

    private Wing ReadWing(DamBody body, Spillway spillway, bool hasDebris)
    {
        double? thicknessM = hasDebris ? inputs.Optional(Columns.WingThickness) : null;
        Rebar? bar = hasDebris ? inputs.Optional(Columns.WingBarSize) : null;
        return new Wing(inputs.Get(Columns.WingHeight, spillway.HeightM), body.StrengthKgfCm2)
        {
            EffectiveDepthM = thicknessM is null ? null : thicknessM - inputs.Get(Columns.BarCover),
            Bars = bar is null ? null : new WingBars(
                bar, inputs.Get(Columns.SteelGrade), inputs.Optional(Columns.WingBarSpacing), inputs.Optional(Columns.WingAnchorage)),
            BendRatio = inputs.Optional(Columns.BendOuterRadius) / inputs.Optional(Columns.BendInnerRadius),
        };
    }
}
