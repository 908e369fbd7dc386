package org.headwater.gis.crs;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** A projection with its parameters, brought to one form so that the dialects can be compared. */
record Conversion(Method method, Map<Parameter, Double> parameters) {
    static Conversion of(Method stated, Map<Parameter, Double> given) {
        Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
        values.putAll(given);
        double latitude = values.getOrDefault(Parameter.LATITUDE, 0.0);
        double scale = values.getOrDefault(Parameter.SCALE, 1.0);
        if (scale == 0 || !values.values().stream().allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("its scale is zero, or a parameter is no number");
        }
        Method method = stated == Method.STEREOGRAPHIC && isPole(latitude) ? Method.POLAR_STEREOGRAPHIC : stated;
        switch (method) {
            case LAMBERT_CONIC, ALBERS ->
                values.putIfAbsent(Parameter.PARALLEL_2, values.computeIfAbsent(Parameter.PARALLEL_1, key -> latitude));
            case HOTINE, HOTINE_CENTRE ->
                values.putIfAbsent(Parameter.GRID_ANGLE, values.computeIfAbsent(Parameter.AZIMUTH, key -> 90.0));
            // The latitude of true scale is given under either name, and its sign tells the pole.
            case POLAR_STEREOGRAPHIC -> {
                values.put(Parameter.LATITUDE, values.getOrDefault(Parameter.PARALLEL_1, latitude));
                values.remove(Parameter.PARALLEL_1);
            }
            case MERCATOR -> {
                if (latitude != 0 && scale == 1) {
                    values.putIfAbsent(Parameter.PARALLEL_1, latitude);
                }
                values.remove(Parameter.LATITUDE);
            }
            default -> {}
        }
        return new Conversion(method, values);
    }

    static Conversion utm(int zone, boolean south) {
        if (zone < 1 || zone > 60) {
            throw new IllegalArgumentException("UTM has no zone " + zone);
        }
        return of(
                Method.TRANSVERSE_MERCATOR,
                Map.of(
                        Parameter.LONGITUDE,
                        6.0 * zone - 183,
                        Parameter.SCALE,
                        0.9996,
                        Parameter.EASTING,
                        500_000.0,
                        Parameter.NORTHING,
                        south ? 1e7 : 0));
    }

    static boolean isPole(double latitudeDeg) {
        return Math.abs(Math.abs(latitudeDeg) - 90) < 1e-8;
    }

    double get(Parameter parameter) {
        return parameters.getOrDefault(parameter, parameter == Parameter.SCALE ? 1.0 : 0.0);
    }

    Conversion shifted(double eastM, double northM) {
        Map<Parameter, Double> values = new HashMap<>(parameters);
        values.merge(Parameter.EASTING, eastM, Double::sum);
        values.merge(Parameter.NORTHING, northM, Double::sum);
        return of(method, values);
    }

    /** To a centimetre or so, since files round their parameters. */
    boolean matches(Conversion other) {
        return method == other.method
                && Arrays.stream(Parameter.values())
                        .allMatch(parameter -> Math.abs(comparable(parameter) - other.comparable(parameter))
                                < (parameter.isLength() ? 0.01 : parameter.isAngle() ? 1e-7 : 1e-9));
    }

    /** A cone's two parallels may come in either order. */
    private double comparable(Parameter parameter) {
        return switch (parameter) {
            case PARALLEL_1 -> Math.min(get(Parameter.PARALLEL_1), get(Parameter.PARALLEL_2));
            case PARALLEL_2 -> Math.max(get(Parameter.PARALLEL_1), get(Parameter.PARALLEL_2));
            default -> get(parameter);
        };
    }
}
