package org.waveplan.api.report;

import org.osgi.annotation.versioning.ProviderType;

/** The content of a report. Whatever the order of the calls, the page shows the verdict, then pictures, then tables. */
@ProviderType
public interface Sheet {
    /** Adds a sentence to the verdict. */
    void say(String sentence);

    /** Adds a headline figure. */
    void tile(String label, String value, String remark);

    /** Adds a picture that shares its row with another, if it can. */
    void picture(String title, String caption, Widget widget);

    /** Adds a picture that has a row to itself. */
    void widePicture(String title, String caption, Widget widget);

    void table(String title, String caption, DataTable table);
}
