CREATE TABLE "held_points" (
	"track_id" uuid NOT NULL,
	"recorded_at" timestamp (3) with time zone NOT NULL,
	"latitude" double precision NOT NULL,
	"longitude" double precision NOT NULL,
	"accuracy_meters" double precision,
	CONSTRAINT "held_points_track_id_recorded_at_pk" PRIMARY KEY("track_id","recorded_at")
);
--> statement-breakpoint
CREATE TABLE "tracker_outcomes" (
	"user_id" uuid NOT NULL,
	"outcome" text NOT NULL,
	"count" bigint NOT NULL,
	"last_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "tracker_outcomes_user_id_outcome_pk" PRIMARY KEY("user_id","outcome")
);
--> statement-breakpoint
ALTER TABLE "tracks" ADD COLUMN "resumed_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "tracks" ADD COLUMN "later_end_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "tracks" ADD COLUMN "late_distance_meters" double precision;--> statement-breakpoint
ALTER TABLE "tracks" ADD COLUMN "late_raw_distance_meters" double precision;